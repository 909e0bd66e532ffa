#include "views/fields/null_chooser.h"

#include "model/analyses/curve/curve_options.h"
#include "model/document/analyses.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"
#include "views/fields/setting_fields.h"
#include "views/style/widgets.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QStandardItemModel>
#include <QToolButton>

namespace sympatry {
namespace {

/// Text that wraps where it all fits, and is otherwise left out.
class FittedLabel : public QLabel {
public:
    FittedLabel() { setWordWrap(true); }

protected:
    void paintEvent(QPaintEvent* event) override {
        if (heightForWidth(width()) <= height())
            QLabel::paintEvent(event);
    }
};

constexpr std::array<std::pair<Kept, const char*>, 4> familyHeadings{
    {{Kept::Clumps, "The clumps, but not where they lie"},
     {Kept::Places, "The places, but not what is in them"},
     {Kept::Density, "The uneven density"},
     {Kept::Counts, "The numbers of points"}}};

} // namespace

QString listedNameOf(NullKind null) {
    return QString("%1 – %2").arg(toQString(infoOf(null).plainName), toQString(infoOf(null).name));
}

NullChooser::NullChooser(Document& document, const Analyses& analyses, QAction* help,
                         const QList<QAction*>& commands)
    : m_document(document), m_analyses(analyses), m_choice(new QComboBox), m_description(new FittedLabel),
      m_bandwidthRow(labelledWidgetFor(document, bandwidthSetting.fields().front(), FieldWidth::Narrow)),
      m_strataRow(labelledWidgetFor(document, labelStrata.fields().front())),
      m_layersRow(labelledWidgetFor(document, habitatSetting.fields().front())) {
    listModels();
    m_choice->setPlaceholderText("Not used on this page");
    m_choice->setMaxVisibleItems(m_choice->count());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 0, 0);
    addLabelled(layout, "Cha&nce keeps", m_choice);
    m_choice->setAccessibleName("Null model");
    layout->addWidget(iconButton(help));
    for (QWidget* row : {m_bandwidthRow, m_strataRow, m_layersRow}) {
        layout->addWidget(row);
        row->hide();
    }
    layout->addWidget(m_description, 1);
    for (QAction* command : commands) {
        auto* button = new QToolButton;
        button->setDefaultAction(command);
        layout->addWidget(button);
    }
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_description->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QFont small = m_description->font();
    small.setPointSizeF(0.92 * QFontInfo(small).pointSizeF());
    m_description->setFont(small);
    setFixedHeight(std::max(2 * fontMetrics().lineSpacing() + 2, m_choice->sizeHint().height()));

    connect(m_choice, &QComboBox::activated, this, [this](int index) {
        const auto null = static_cast<NullKind>(m_choice->itemData(index).toInt());
        m_document.edit("Change null model", [null](Settings& settings) { chooseNull(settings, null); });
    });
    connect(&analyses, &Analyses::changed, this, &NullChooser::refresh);
}

void NullChooser::listModels() {
    QFont bold = font();
    bold.setBold(true);
    for (const auto& [family, title] : familyHeadings) {
        m_choice->addItem(title);
        QStandardItem* item =
            static_cast<QStandardItemModel*>(m_choice->model())->item(m_choice->count() - 1);
        item->setFlags({});
        item->setFont(bold);
        item->setForeground(palette().highlight());
        for (const NullInfo& info : nullModels())
            if (info.family == family)
                m_choice->addItem(listedNameOf(info.kind), static_cast<int>(info.kind));
    }
    m_choice->view()->setMinimumWidth(m_choice->sizeHint().width());
}

void NullChooser::refresh() {
    const Settings settings = m_analyses.settingsInUse();
    for (const NullInfo& info : nullModels()) {
        const auto reason =
            whyNotUnder(info.kind, m_analyses.pageInfo(), *m_document.data(), m_document.settings());
        setUnavailable(m_choice, m_choice->findData(static_cast<int>(info.kind)), reason.value_or(""));
    }
    m_choice->setCurrentIndex(m_choice->findData(static_cast<int>(listedKindOf(settings.null))));
    const bool applies = m_analyses.usesNullModel();
    m_choice->setEnabled(applies);
    if (!applies)
        m_choice->setCurrentIndex(-1);
    // As wide as its longest name, the box would leave a narrow window no room for the rest of the row.
    const QString shown = applies ? m_choice->currentText() : m_choice->placeholderText();
    m_choice->setFixedWidth(fontMetrics().horizontalAdvance(shown) + 2 * fontMetrics().height());
    const auto isUsed = [&](const auto& test) {
        return std::ranges::any_of(registry().analyses, [&](const Analysis* analysis) {
            return applies && analysis->runsOn(m_analyses.page(), settings) && test(*analysis);
        });
    };
    m_bandwidthRow->setVisible(isUsed([&](const Analysis& analysis) {
        return settings.null.kind == NullKind::Heterogeneous ||
               (analysis.uses(curveWeighting) && settings[curveWeighting] == Weighting::Kernel);
    }));
    m_layersRow->setVisible(isUsed([&](const Analysis& analysis) {
        return infoOf(settings.null.kind).followsHabitat() ||
               (analysis.uses(curveWeighting) && settings[curveWeighting] == Weighting::Covariates);
    }));
    m_strataRow->setVisible(!infoOf(settings.null.kind).movesPoints() &&
                            isUsed([](const Analysis& analysis) { return analysis.uses(labelStrata); }));
    m_description->setText(applies ? toQString(infoOf(settings.null.kind).description)
                                   : QString(m_analyses.pageInfo().ownNull));
    if (!m_strataRow->isHidden() && settings.null.kind == NullKind::RandomLabelling &&
        !settings[labelStrata].isEmpty())
        m_description->setText("Keeps every location. Shuffles labels among points alike in this.");
    if (settings.null.kind == NullKind::Marks && settings.null.isRestricted())
        m_description->setText(
            "Keeps every location, and the marks of the boxed points. Shuffles the other marks.");
    for (QWidget* part : std::array<QWidget*, 2>{m_choice, m_description})
        part->setToolTip("<p>" + m_description->text().toHtmlEscaped() + "</p>");
}

} // namespace sympatry
