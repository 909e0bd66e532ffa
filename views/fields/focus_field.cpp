#include "views/fields/focus_field.h"

#include "model/analyses/marks/fates_analysis.h"
#include "model/data/fate_classes.h"
#include "model/document/document.h"
#include "views/style/widgets.h"

#include <QComboBox>
#include <QHBoxLayout>

namespace sympatry {

FocusField::FocusField(Document& document, FocusInput use)
    : m_document(document), m_use(use), m_from(new QComboBox(this)), m_to(new QComboBox(this)) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    addLabelled(layout, use == FocusInput::OneClass ? "&Class" : "Fr&om", m_from);
    if (use == FocusInput::OneClass)
        m_to->hide();
    else
        addLabelled(layout, "&to", m_to);
    for (QComboBox* box : {m_from, m_to}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(9);
        box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        box->setMaxVisibleItems(20);
        connect(box, &QComboBox::activated, this, &FocusField::commit);
    }
    connect(&document, &Document::changed, this, &FocusField::refresh);
}

void FocusField::refresh() {
    const Focus& focus = m_document.settings().focus;
    QStringList classes = m_document.classes();
    if (m_document.data() && m_document.page() == fatesPage)
        classes = fatesBesideClasses(*m_document.data()) + classes;
    const auto fill = [&classes](QComboBox* box, const QString& first, const QString& chosen) {
        box->clear();
        if (!first.isEmpty())
            box->addItem(first, QString());
        // A lone class is all the points.
        if (classes.size() > 1 || first.isEmpty())
            for (const QString& name : classes)
                box->addItem(name, name);
        box->setCurrentIndex(std::max(box->findData(chosen), classes.size() > 1 ? -1 : 0));
    };
    fill(m_from, m_use == FocusInput::Pair ? "" : "all points", focus.from);
    fill(m_to, "the same", focus.isPair() ? focus.to : QString());
    if (m_to->count() > 3 && m_to->findData(Focus::rest) < 0)
        m_to->insertItem(1, "all the others", Focus::rest);
    if (focus.to == Focus::rest)
        m_to->setCurrentIndex(m_to->findData(Focus::rest));
    m_to->setEnabled(!focus.from.isEmpty() && m_to->count() > 1);
}

void FocusField::commit() {
    Focus focus{m_from->currentData().toString(), m_to->currentData().toString()};
    if (focus.from.isEmpty() || focus.to.isEmpty())
        focus.to = focus.from;
    m_document.setFocus(focus);
}

} // namespace sympatry
