#include "views/panels/null_chooser.h"

#include "model/document/analyses.h"
#include "model/messages.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace sympatry {

NullChooser::NullChooser(Document& document, const Analyses& analyses)
    : m_document(document), m_analyses(analyses), m_choice(new QComboBox), m_description(plainLabel()) {
    for (const NullInfo& info : nullModels())
        m_choice->addItem(toQString(info.name));
    m_choice->setMaxVisibleItems(m_choice->count());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 0, 4, 0);
    addLabelled(layout, "&Null model", m_choice);
    layout->addWidget(m_description, 1);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_description->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_description->setMinimumWidth(120);
    setFixedHeight(std::max(2 * fontMetrics().lineSpacing() + 2, m_choice->sizeHint().height()));

    connect(m_choice, &QComboBox::activated, this, [this](int index) {
        m_document.edit("Change null model",
                        [index](Settings& settings) { settings.null.kind = nullModels()[index].kind; });
    });
    connect(&analyses, &Analyses::changed, this, &NullChooser::refresh);
}

void NullChooser::refresh() {
    const Settings& settings = m_document.settings();
    const auto window = windowOf(*m_document.data(), settings.study);
    const auto classes = static_cast<std::size_t>(m_document.classes().size());
    for (int row = 0; row < m_choice->count(); ++row) {
        const NullKind kind = nullModels()[row].kind;
        setUnavailable(m_choice, row, toQString(whyUnavailable(kind, classes, *window).value_or("")));
        if (kind == settings.null.kind)
            m_choice->setCurrentIndex(row);
    }
    const bool compares = m_analyses.page() == Analyses::Page::Compare;
    m_choice->setEnabled(!compares);
    m_description->setText(compares ? "This page runs four null models side by side."
                                    : toQString(infoOf(settings.null.kind).description));
}

} // namespace sympatry
