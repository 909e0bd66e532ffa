#include "views/panels/distances_page.h"

#include "model/report/format.h"
#include "model/report/null_report.h"
#include "views/charts/plot_pane.h"
#include "views/charts/plot_view.h"
#include "views/charts/result_plots.h"
#include "views/panels/curve_fields.h"
#include "views/panels/focus_field.h"
#include "views/panels/run_message.h"
#include "views/panels/setting_fields.h"
#include "views/panels/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>

namespace sympatry {

DistancesPage::DistancesPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_envelope(new PlotPane("curve")),
      m_histogram(new PlotPane("mean distance")), m_tests(new TablePane("Distance tests")),
      m_csr(new QCheckBox("Draw the &CSR curve")), m_description(plainLabel()), m_parameters(plainLabel()) {
    buildSide();
    QBoxLayout* plots = layOutBottom();
    plots->addWidget(m_envelope, 3);
    plots->addWidget(m_histogram, 2);
    connect(m_envelope->view(), &PlotView::hovered, this, &Page::distanceHovered);
    connect(m_csr, &QCheckBox::toggled, this, [this] {
        m_curve = nullptr;
        showCurve();
    });
    connect(&analyses, &Analyses::changed, this, [this, &analyses] {
        if (analyses.page() != Analyses::Page::Distances)
            return;
        showCurve();
        showMeanDistance();
        showTests();
    });
}

void DistancesPage::buildSide() {
    QBoxLayout* column = layOutSide();
    QBoxLayout* choice = addRow(column);
    addLabelled(choice, "F&unction", functionField(document(), true));
    choice->addWidget(new FocusField(document(), FocusField::Use::Curve), 1);
    m_description->setFixedHeight(2 * m_description->fontMetrics().lineSpacing() + 2);
    column->addWidget(m_description);
    QBoxLayout* range = addRow(column);
    addLabelled(range, "Ed&ges", correctionField(document()));
    range->addStretch();
    range->addWidget(new DistancesField(document(), DistancesField::Of::Curves));
    QBoxLayout* options = addRow(column);
    m_csr->setObjectName("csr curve");
    m_csr->setToolTip("What theory gives for a completely random scatter");
    options->addWidget(m_csr, 1);
    addLabelled(options, "C&lark–Evans test",
                choiceField(document(), "Change tail", distanceTails,
                            [](auto& settings) -> auto& { return settings.distanceTail; }));
    m_tests->addToFooter(m_parameters);
    column->addWidget(m_tests, 1);
}

void DistancesPage::showCurve() {
    m_description->setText(toQString(infoOf(document().settings().curve.function).description));
    const auto result = analyses().curve().result<CurveResult>();
    if (!result)
        m_envelope->showNothing(runMessage(analyses().curve()));
    else if (result != m_curve)
        m_envelope->showPlot(envelopePlot(result, m_csr->isChecked() ? CsrCurve::Shown : CsrCurve::Hidden),
                             result->verdict());
    m_curve = result;
}

void DistancesPage::showMeanDistance() {
    const auto result = analyses().meanDistance().result<MeanDistanceResult>();
    if (!result)
        m_histogram->showNothing(runMessage(analyses().meanDistance()));
    else if (result != m_meanDistance)
        m_histogram->showPlot(meanDistanceHistogram(*result), result->verdict());
    m_meanDistance = result;
}

void DistancesPage::showTests() {
    TextTable table{{"Test", "p", "Simulations", "Looks at"}};
    const auto add = [&](const QString& name, Value p, const Result& result, const QString& meaning) {
        table << QStringList{name, exactOrMissing(p), QString::number(result.progress.replicates.size()),
                             meaning};
    };
    if (m_curve) {
        add("Global envelope", m_curve->envelope.p, *m_curve, "extreme ranks at any r; gives the verdict");
        add("MAD", m_curve->envelope.madP, *m_curve, "the largest gap from the null mean");
        add("DCLF", m_curve->envelope.dclfP, *m_curve, "the squared gap, summed over r");
    }
    if (m_meanDistance)
        add("Clark–Evans", m_meanDistance->p, *m_meanDistance,
            QString("mean distance %1, ratio %2")
                .arg(withUnit(significant(m_meanDistance->meanDistance, 4),
                              m_meanDistance->study->data->frame.unit),
                     fixed(m_meanDistance->ratio, 3)));
    m_tests->setTable(table, 1);
    m_parameters->setText(m_curve ? parametersText(*m_curve->study, m_curve->parameters).trimmed() : "");
}

std::vector<Exportable> DistancesPage::exportables() const {
    return {m_envelope->figure("Envelope"),
            m_histogram->figure("Histogram"),
            m_envelope->values("Envelope Values"),
            {.name = "Tests", .ready = m_curve != nullptr, .table = [this] { return m_tests->table(); }},
            simulationsOf("Simulated Curves", m_curve),
            simulationsOf("Simulated Mean Distances", m_meanDistance)};
}

} // namespace sympatry
