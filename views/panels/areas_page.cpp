#include "views/panels/areas_page.h"

#include "model/io/layer_writer.h"
#include "model/report/format.h"
#include "views/charts/plot_pane.h"
#include "views/charts/plot_view.h"
#include "views/charts/result_plots.h"
#include "views/panels/curve_fields.h"
#include "views/panels/positives_field.h"
#include "views/panels/run_message.h"
#include "views/panels/setting_fields.h"
#include "views/panels/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>

namespace sympatry {

AreasPage::AreasPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_envelope(new PlotPane("papf")),
      m_tests(new TablePane("Areal tests")), m_radii(new TablePane("Tests at each radius")),
      m_shading(new QComboBox), m_note(plainLabel()) {
    buildSide();
    m_radii->addToFooter(plainLabel("Each radius alone, not adjusted for the others."));
    QBoxLayout* row = layOutBottom();
    row->addWidget(m_envelope, 3);
    row->addWidget(m_radii, 2);
    connect(m_envelope->view(), &PlotView::hovered, this, &Page::distanceHovered);
    connect(m_shading, &QComboBox::activated, this, [&document](int index) {
        document.edit("Change shading", [index](Settings& settings) {
            settings.areas.shadedRadius = index > 0 ? std::optional<std::size_t>(index - 1) : std::nullopt;
        });
    });
    connect(&analyses, &Analyses::changed, this, &AreasPage::refresh);
}

void AreasPage::buildSide() {
    QBoxLayout* column = layOutSide();
    column->addWidget(new PositivesField(document()));
    QBoxLayout* test = addRow(column);
    addLabelled(test, "&Test for",
                choiceField(document(), "Change test", arealTails,
                            [](auto& settings) -> auto& { return settings.areas.tail; }));
    test->addStretch();
    addLabelled(test, "&Discs on",
                choiceField(document(), "Change centres", arealCentres,
                            [](auto& settings) -> auto& { return settings.areas.centres; }));
    QBoxLayout* radii = addRow(column);
    radii->addWidget(new DistancesField(document(), DistancesField::Of::Areas));
    radii->addStretch();
    m_shading->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_shading->setMinimumContentsLength(11);
    m_shading->setToolTip("Shade each positive unit by its own M at one radius");
    addLabelled(radii, "Shade", m_shading);
    column->addWidget(switchField(document(), "Add &K and Clark–Evans on centroids",
                                  [](auto& settings) -> auto& { return settings.areas.csrTests; }));
    m_note->setObjectName("areal note");
    m_tests->addToFooter(m_note);
    column->addWidget(m_tests, 1);
}

void AreasPage::refresh() {
    const auto result = analyses().areal().result<ArealResult>();
    const auto before = std::exchange(m_result, result);
    if (!result || !before || result->study != before->study)
        showRadii();
    const auto shaded = document().settings().areas.shadedRadius;
    m_shading->setCurrentIndex(
        shaded && static_cast<int>(*shaded) + 1 < m_shading->count() ? static_cast<int>(*shaded) + 1 : 0);
    if (result && result == before)
        return;
    m_tests->setTable(result ? result->testTable() : TextTable(), 1);
    m_radii->setTable(result ? result->radiusTable() : TextTable());
    if (!result) {
        m_note->clear();
        m_envelope->showNothing(runMessage(analyses().areal()));
        return;
    }
    m_envelope->showPlot(papfPlot(result), result->verdict());
    const ScanCluster& cluster = result->study->simulation->cluster();
    if (result->summary.againstCsr)
        m_note->setText(csrTestsWarning);
    else
        m_note->setText(cluster.units == 0
                            ? "No disc has a higher rate than the rest."
                            : QString("The scan's likeliest cluster has %1 positive of %2.")
                                  .arg(countText(cluster.positives), counted(cluster.units, "unit")));
}

void AreasPage::showRadii() {
    m_shading->clear();
    m_shading->addItem("plain");
    for (const double r : m_result ? m_result->study->radii() : std::vector<double>())
        m_shading->addItem("M at " + withUnit(significant(r), m_result->study->data->frame.unit));
}

std::vector<Exportable> AreasPage::exportables() const {
    const auto result = m_result;
    const auto table = [result](const QString& name, TextTable (ArealResult::*make)() const,
                                int verbatimColumns) {
        return Exportable{.name = name,
                          .ready = result != nullptr,
                          .table = [result, make] { return (*result.*make)(); },
                          .verbatimColumns = verbatimColumns};
    };
    return {m_envelope->figure("Envelope"),
            m_envelope->values("Envelope Values"),
            table("Tests", &ArealResult::testTable, 1),
            table("Tests at Each Radius", &ArealResult::radiusTable, 0),
            table("M of Each Unit", &ArealResult::unitTable, 2),
            layerOf("M of Each Unit for a GIS", result != nullptr,
                    [result](const QString& path) {
                        const ArealStudy& study = *result->study;
                        std::vector<std::uint32_t> rows;
                        for (std::size_t unit = 0; unit < study.rows.size(); ++unit)
                            if (study.simulation->labels()[unit] != 0)
                                rows.push_back(study.rows[unit]);
                        saveLayer(*study.data, rows, result->unitTable(), path);
                    }),
            simulationsOf("Simulated Statistics", result)};
}

} // namespace sympatry
