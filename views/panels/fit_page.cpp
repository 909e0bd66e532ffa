#include "views/panels/fit_page.h"

#include "views/charts/plot_pane.h"
#include "views/charts/plot_view.h"
#include "views/charts/result_plots.h"
#include "views/panels/focus_field.h"
#include "views/panels/run_message.h"
#include "views/panels/setting_fields.h"
#include "views/panels/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace sympatry {

FitPage::FitPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_plot(new PlotPane("fit")),
      m_parameters(new TablePane("Parameters")), m_quadrats(new QWidget), m_method(plainLabel()),
      m_use(new QPushButton("&Use as Null Model")) {
    buildSide();
    layOutBottom()->addWidget(m_plot);
    connect(m_plot->view(), &PlotView::hovered, this, [this](std::optional<double> x) {
        emit distanceHovered(m_result && m_result->cluster ? x : std::nullopt);
    });
    connect(m_use, &QPushButton::clicked, this, &FitPage::useAsNull);
    connect(&analyses, &Analyses::changed, this, &FitPage::refresh);
}

void FitPage::buildSide() {
    QBoxLayout* column = layOutSide();
    QBoxLayout* choice = addRow(column);
    addLabelled(choice, "&Model",
                choiceField(document(), "Change model", fitModels,
                            [](auto& settings) -> auto& { return settings.fit.model; }));
    choice->addWidget(new FocusField(document(), FocusField::Use::OneClass), 1);
    column->addWidget(m_method);

    auto* grid = new QHBoxLayout(m_quadrats);
    grid->setContentsMargins({});
    const auto side = [this](std::size_t QuadratGrid::* count) {
        return boundField(document(), "Change quadrats", countField(1, QuadratGrid::most),
                          [count](auto& settings) -> auto& { return settings.fit.quadrats.*count; });
    };
    addLabelled(grid, "&Quadrats across", side(&QuadratGrid::columns));
    addLabelled(grid, "and up", side(&QuadratGrid::rows));
    grid->addStretch();
    column->addWidget(m_quadrats);
    column->addWidget(m_parameters, 1);
    m_use->setObjectName("use as null");
    m_use->setToolTip("Simulate the fitted model, and test this class against it on the Distances page");
    m_parameters->addToFooter(m_use);
    m_use->setMaximumWidth(m_use->sizeHint().width());
}

void FitPage::refresh() {
    const bool isTrend = document().settings().fit.model == NullKind::Trend;
    m_quadrats->setVisible(isTrend);
    m_method->setText(
        isTrend ? "Points lie independently, and the logarithm of their density is linear in x and y. Fitted "
                  "by maximum likelihood; the map shows the density and the quadrats."
                : "Unseen parents lie at random, each with a cluster of points around it. Fitted by minimum "
                  "contrast: the model's K is brought as close as it will go to the observed K.");
    const auto result = analyses().fit().result<FitResult>();
    if (result && result == m_result)
        return;
    m_result = result;
    m_use->setEnabled(result && result->converged());
    m_parameters->setTable(result ? result->parameters() : TextTable(), 1);
    if (result && (result->cluster || result->quadrats))
        m_plot->showPlot(fitPlot(result), result->verdict());
    else
        m_plot->showNothing(result ? result->verdict() : runMessage(analyses().fit()));
}

void FitPage::useAsNull() {
    const QString name = document().settings().curve.focus.from;
    document().setFocus({name, name});
    document().edit("Use fit as null model", [](Settings& settings) {
        settings.null.kind = settings.fit.model;
        if (settings.curve.function == CurveKind::D)
            settings.curve.function = CurveKind::L;
    });
    emit pageWanted(Analyses::Page::Distances);
}

std::vector<Exportable> FitPage::exportables() const {
    return {m_plot->figure("Fit"),
            m_plot->values("Fitted Values"),
            {.name = "Parameters", .ready = m_result && m_result->converged(), .table = [this] {
                 return m_parameters->table();
             }}};
}

} // namespace sympatry
