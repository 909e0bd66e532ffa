#include "views/fields/pair_picker.h"

#include "model/document/document.h"
#include "views/style/widgets.h"

#include <QComboBox>
#include <QHBoxLayout>

namespace sympatry {

PairPicker::PairPicker(Document& document)
    : m_document(document), m_from(new QComboBox(this)), m_to(new QComboBox(this)) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    addLabelled(layout, "Ar&ound", m_from);
    addLabelled(layout, "coun&t", m_to);
    m_from->setAccessibleName("First of the pair");
    m_to->setAccessibleName("Second of the pair");
    m_to->setPlaceholderText("any class");
    for (QComboBox* box : {m_from, m_to}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(9);
        box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        box->setMaxVisibleItems(20);
        connect(box, &QComboBox::activated, this, &PairPicker::commit);
    }
    connect(&document, &Document::changed, this, &PairPicker::refresh);
}

void PairPicker::refresh() {
    if (const QStringList classes = m_document.classes(); std::exchange(m_listed, classes) != classes) {
        m_from->clear();
        m_to->clear();
        m_from->addItem("any class", QString());
        for (const QString& name : classes) {
            m_from->addItem(name, name);
            m_to->addItem(name, name);
        }
    }
    const Focus& focus = m_document.settings().focus;
    m_from->setCurrentIndex(std::max(0, m_from->findData(focus.from)));
    m_to->setCurrentIndex(m_to->findData(focus.to.isEmpty() ? focus.from : focus.to));
}

void PairPicker::commit() {
    Focus focus{m_from->currentData().toString(), m_to->currentData().toString()};
    if (focus.from.isEmpty() && sender() == m_from) {
        m_document.setFocus({});
        return;
    }
    // Half a pair has no answer, so the commonest other class fills the gap until the user names one.
    QString& missing = focus.from.isEmpty() ? focus.from : focus.to;
    if (missing.isEmpty()) {
        const QString named = focus.from + focus.to;
        const DataSet& data = *m_document.data();
        missing = std::ranges::max(m_listed, {}, [&](const QString& name) {
            return name == named ? 0 : data.classSizes[data.labelOf(name)];
        });
    }
    m_document.setFocus(focus);
}

} // namespace sympatry
