#include "views/fields/null_chooser.h"

#include "model/analyses/all_pairs/each_class.h"
#include "model/analyses/curve/curve_options.h"
#include "model/document/analyses.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/scope.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"
#include "views/fields/setting_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPainter>

namespace sympatry {
namespace {

/// Text that wraps where it all fits, and is otherwise cut to one line.
class FittedLabel : public QLabel {
public:
    FittedLabel() { setWordWrap(true); }

protected:
    void paintEvent(QPaintEvent* event) override {
        if (heightForWidth(width()) <= height())
            QLabel::paintEvent(event);
        else
            QPainter(this).drawText(rect(), Qt::AlignVCenter,
                                    fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

NullKind shownKindOf(const NullSettings& null) {
    return null.isRestricted() ? NullKind::RestrictionSet : null.kind;
}

std::optional<std::string> whyNotOn(const PageInfo& page, NullKind kind, Settings settings,
                                    std::size_t classes, const Window& window) {
    if (page.whyNotNull)
        return page.whyNotNull(kind);
    if (!page.curveSettings)
        return whyUnavailable(kind, classes, window);
    chooseNull(settings, kind);
    const NullSettings used = page.curveSettings(settings).null;
    if (shownKindOf(used) != kind)
        return page.id == eachClassPage && used.kind != NullKind::Marks
                   ? "This null model does not move a class by itself."
                   : "This function is tested by shuffling what the points carry, in another way.";
    return used.kind == NullKind::Marks ? std::nullopt : whyUnavailable(kind, classes, window);
}

} // namespace

NullChooser::NullChooser(Document& document, const Analyses& analyses, QAction* help)
    : m_document(document), m_analyses(analyses), m_choice(new QComboBox), m_description(new FittedLabel),
      m_bandwidthRow(labelledWidgetFor(document, bandwidthSetting.fields().front(), FieldWidth::Narrow)),
      m_strataRow(labelledWidgetFor(document, labelStrata.fields().front())),
      m_layersRow(labelledWidgetFor(document, habitatSetting.fields().front())) {
    for (const NullInfo& info : nullModels())
        m_choice->addItem(toQString(info.name));
    m_choice->setPlaceholderText("Not used on this page");
    m_choice->setMaxVisibleItems(m_choice->count());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 0, 4, 0);
    addLabelled(layout, "&Null model", m_choice);
    layout->addWidget(iconButton(help));
    for (QWidget* row : {m_bandwidthRow, m_strataRow, m_layersRow}) {
        layout->addWidget(row);
        row->hide();
    }
    layout->addWidget(m_description, 1);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_description->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_description->setMinimumWidth(120);
    setFixedHeight(std::max(2 * fontMetrics().lineSpacing() + 2, m_choice->sizeHint().height()));

    connect(m_choice, &QComboBox::activated, this, [this](int index) {
        m_document.edit("Change null model",
                        [index](Settings& settings) { chooseNull(settings, nullModels()[index].kind); });
    });
    connect(&analyses, &Analyses::changed, this, &NullChooser::refresh);
}

void NullChooser::refresh() {
    const Settings settings = m_analyses.settingsInUse();
    const auto window = windowOf(*m_document.data(), settings.scope);
    const auto classes = static_cast<std::size_t>(m_document.classes().size());
    for (int row = 0; row < m_choice->count(); ++row) {
        const NullKind kind = nullModels()[row].kind;
        setUnavailable(
            m_choice, row,
            toQString(
                whyNotOn(m_analyses.pageInfo(), kind, m_document.settings(), classes, *window).value_or("")));
        if (infoOf(kind).followsHabitat() && m_document.data()->habitat.empty())
            setUnavailable(m_choice, row,
                           "This needs a habitat layer. Add one with the map's Layers button.");
        if (kind == shownKindOf(settings.null))
            m_choice->setCurrentIndex(row);
    }
    const bool applies = m_analyses.usesNullModel();
    m_choice->setEnabled(applies);
    if (!applies)
        m_choice->setCurrentIndex(-1);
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
    if (settings.null.kind == NullKind::Marks && settings.null.isRestricted())
        m_description->setText(
            "Keeps every location, and the marks of the boxed points. Shuffles the other marks.");
    m_description->setToolTip("<p>" + m_description->text().toHtmlEscaped() + "</p>");
}

} // namespace sympatry
