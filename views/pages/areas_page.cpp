#include "views/pages/areas_page.h"

#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/areal/areal_options.h"
#include "model/format.h"
#include "model/io/layer_writer.h"
#include "views/charts/plot_view.h"
#include "views/fields/positives_field.h"
#include "views/fields/setting_fields.h"
#include "views/panes/plot_pane.h"
#include "views/panes/run_message.h"
#include "views/panes/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabWidget>

namespace sympatry {

AreasPage::AreasPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_envelope(new PlotPane("papf")),
      m_tests(new TablePane("Areal tests")), m_radii(new TablePane("Tests at each radius")),
      m_shading(new QComboBox), m_curve(new QComboBox), m_note(plainLabel()) {
    buildSide();
    m_radii->addToFooter(plainLabel(
        "The positive area proportion function (PAPF) at each radius alone, not adjusted for the others."));
    m_curve->addItems({"PAPF", "D"});
    m_curve->setAccessibleName("Curve");
    m_curve->setToolTip("The positive area proportion function, or Ripley’s D of the centroids");
    m_envelope->addControl(m_curve);
    connect(m_curve, &QComboBox::activated, this, &AreasPage::showCurve);
    QTabWidget* tabs = tabsAtBottom();
    tabs->addTab(m_envelope, "Over Distance");
    tabs->addTab(m_radii, "Each Radius");
    connect(m_envelope->view(), &PlotView::hovered, this, &Page::distanceHovered);
    connect(m_shading, &QComboBox::activated, this, [&document](int index) {
        document.edit("Change shading", [index](Settings& settings) {
            settings.set(shadedRadius, index > 0 ? std::optional<std::size_t>(index - 1) : std::nullopt);
        });
    });
    connect(&analyses, &Analyses::changed, this, &AreasPage::refresh);
}

void AreasPage::buildSide() {
    QBoxLayout* column = layOutSide();
    column->addWidget(new PositivesField(document()));
    QBoxLayout* test = addRow(column);
    addFields(test, document(), arealTail);
    test->addStretch();
    addFields(test, document(), discCentres);
    QBoxLayout* radii = addRow(column);
    addFields(radii, document(), arealRadii);
    radii->addStretch();
    m_shading->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_shading->setMinimumContentsLength(11);
    m_shading->setToolTip("Shade each positive unit by its own M at one radius");
    addLabelled(radii, "Shade", m_shading);
    addFields(column, document(), centroidTests);
    m_note->setObjectName("areal note");
    m_tests->addToFooter(m_note);
    m_tests->fitRows(8);
    column->addWidget(m_tests, 1);
}

void AreasPage::refresh() {
    const auto result = analyses().runnerOf(arealAnalysis()).result<ArealResult>();
    const auto before = std::exchange(m_result, result);
    if (!result || !before || result->scope != before->scope)
        showRadii();
    const auto shaded = document().settings()[shadedRadius];
    m_shading->setCurrentIndex(
        shaded && static_cast<int>(*shaded) + 1 < m_shading->count() ? static_cast<int>(*shaded) + 1 : 0);
    if (result && result == before)
        return;
    m_tests->setTable(result ? result->testTable() : ResultTable());
    m_radii->setTable(result ? result->radiusTable() : ResultTable());
    if (!result) {
        m_note->clear();
        m_envelope->showNothing(runMessage(analyses().runnerOf(arealAnalysis())));
        return;
    }
    showCurve();
    m_note->setText(result->note());
}

void AreasPage::showCurve() {
    if (!m_result)
        return;
    if (m_curve->currentIndex() == 0)
        m_envelope->showPlot(m_result->plot(), m_result->verdict().text());
    else
        m_envelope->showPlot(m_result->ripleyDPlot(), m_result->ripleyDVerdict().text());
}

void AreasPage::showRadii() {
    m_shading->clear();
    m_shading->addItem("plain");
    for (const double r : m_result ? m_result->scope->radii() : std::vector<double>())
        m_shading->addItem("M at " + withUnit(significant(r), m_result->scope->data->frame.unit));
}

std::vector<Exportable> AreasPage::exportables() const {
    const auto result = m_result;
    const auto table = [result](const QString& name, ResultTable (ArealResult::*make)() const) {
        return Exportable{
            .name = name, .ready = result != nullptr, .table = [result, make] { return (*result.*make)(); }};
    };
    return {m_envelope->figure("Envelope"),
            m_envelope->values("Envelope Values"),
            table("Tests", &ArealResult::testTable),
            table("Tests at Each Radius", &ArealResult::radiusTable),
            table("M of Each Unit", &ArealResult::unitTable),
            layerOf("M of Each Unit for a GIS", document().data(), result != nullptr,
                    [result] { return result->unitTable(); }),
            simulationsOf("Simulated Statistics", result)};
}

} // namespace sympatry
