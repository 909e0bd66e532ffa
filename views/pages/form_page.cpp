#include "views/pages/form_page.h"

#include "model/run/marks.h"
#include "views/charts/heat_view.h"
#include "views/charts/plot_view.h"
#include "views/fields/setting_fields.h"
#include "views/panes/follow_up_bar.h"
#include "views/panes/plot_pane.h"
#include "views/panes/run_message.h"
#include "views/panes/table_pane.h"
#include "views/style/fold.h"
#include "views/style/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QTabWidget>
#include <QToolButton>

namespace sympatry {

FormPage::FormPage(const PageInfo& info, Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_info(info), m_plots(tabsAtBottom()), m_heat(new HeatView),
      m_introduction(plainLabel()), m_extra(new QCheckBox), m_table(new TablePane(info.tableName)),
      m_note(plainLabel()), m_followUps(new FollowUpBar) {

    for (const Analysis* analysis : registry().analyses) {
        if (std::ranges::count(analysis->pages, info.id) == 0 || analysis->isAskedFor)
            continue;
        PlotPane* pane = addPane(toQString(analysis->id), analysis->exports.plot,
                                 analysis->plotComesFirst ? 0 : m_plots->count());
        if (m_parts.empty())
            pane->hideVerdict();
        else
            pane->enlargeVerdictForAudience();
        m_parts.push_back({analysis, pane});
        if (analysis->exports.secondPlot)
            m_parts.back().second =
                addPane(toQString(analysis->id) + " second", analysis->exports.secondPlot, m_plots->count());
    }
    auto* pictures = static_cast<QBoxLayout*>(bottom()->layout());
    pictures->insertWidget(0, m_heat, 1);
    pictures->setStretch(1, 1);
    m_heat->hide();
    connect(m_heat, &HeatView::chosen, this, [this](std::size_t row, std::size_t column) {
        follow({"Choose on the heat map", {}, [=, table = m_heat->table()](Settings& settings) {
                    table->choose(settings, row, column);
                }});
    });
    QBoxLayout* column = layOutSide();
    buildForm(column);
    // In a folded table the next steps would never be seen.
    if (info.tableRole == PageInfo::TableRole::Folded)
        column->addWidget(m_followUps);
    else
        m_table->addToFooter(m_followUps);
    m_table->addToFooter(m_note);
    if (!tableIsMain())
        m_table->fitRows(5);
    m_commands = addRow(column);
    m_commands->addStretch();
    if (info.tableRole == PageInfo::TableRole::Folded)
        column->addWidget(new Fold(info.tableName, m_table));
    else
        column->addWidget(m_table, 1);

    connect(m_extra, &QCheckBox::toggled, this, [this] { showPlot(m_parts.front()); });
    connect(m_table, &TablePane::rowChosen, this, &FormPage::selectRow);
    connect(m_followUps, &FollowUpBar::chosen, this, &FormPage::follow);
    connect(&analyses, &Analyses::changed, this, &FormPage::refresh);
}

PlotPane* FormPage::addPane(const QString& name, const char* title, int place) {
    auto* pane = new PlotPane(name);
    m_plots->insertTab(place, pane, title);
    m_plots->setCurrentIndex(0);
    connect(pane->view(), &PlotView::hovered, this, [this, pane](std::optional<double> x) {
        emit distanceHovered(pane->view()->plot().isOverDistance ? x : std::nullopt);
    });
    return pane;
}

int FormPage::mapShare() const {
    return m_heat->isHidden() ? Page::mapShare() : 27;
}

void FormPage::showHeatTable() {
    const Part& part = m_parts.front();
    m_heat->setTable(part.result ? part.result->heatTableFor(m_view) : std::nullopt);
    // It keeps its room during a rerun.
    if (const bool isWanted = m_heat->table() != nullptr;
        isWanted == m_heat->isHidden() && !(analyses().runnerOf(*part.analysis).isBusy() && !isWanted)) {
        m_heat->setVisible(isWanted);
        emit rearranged();
    }
}

void FormPage::addCommand(const QString& text, const QString& tip, const std::function<void()>& act,
                          CommandKind kind) {
    auto* action = new QAction(text, this);
    action->setToolTip(tip);
    action->setEnabled(false);
    connect(&document(), &Document::changed, action, [this, action, kind] {
        if (!document().data())
            return;
        const DataSet& data = *document().data();
        action->setEnabled(kind == CommandKind::SuppliesNeed
                               ? m_info.suits(data)
                               : !registry().whyNot(m_info.id, data, document().settings()));
    });
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    m_commands->insertWidget(m_commands->count() - 1, button);
    connect(action, &QAction::triggered, this, act);
}

std::vector<Field> FormPage::fields() const {
    std::vector<const Setting*> seen;
    std::vector<Field> all;
    for (const Part& part : m_parts) {
        for (const Setting* setting : part.analysis->settings) {
            // The functions of marks have a page of their own.
            const bool isIdleMark = setting == &markColumn && m_info.needs != Needs::Marks;
            if (isIdleMark || setting->names().isShared || std::ranges::count(seen, setting) > 0)
                continue;
            seen.push_back(setting);
            for (Field& field : setting->fields()) {
                const auto isFocus = [](const Field& each) {
                    return std::holds_alternative<FocusInput>(each.input);
                };
                if (!isFocus(field) || std::ranges::none_of(all, isFocus))
                    all.push_back(std::move(field));
            }
        }
    }
    for (const Setting* setting : m_info.viewSettings)
        if (!setting->names().isShared)
            std::ranges::move(setting->fields(), std::back_inserter(all));
    return all;
}

// Two fields to a row; a pair of classes, whose names may be long, takes one of its own.
void FormPage::buildForm(QBoxLayout* column) {
    // The row that has room for one more field.
    QBoxLayout* open = nullptr;
    for (const Field& field : fields()) {
        const auto* focus = std::get_if<FocusInput>(&field.input);
        QWidget* widget = labelledWidgetFor(document(), field);
        if (focus && *focus != FocusInput::OneClass) {
            column->addWidget(widget);
        } else if (open) {
            open->insertWidget(1, widget, focus ? 100 : 0);
            open = nullptr;
        } else {
            open = addRow(column);
            open->addWidget(widget, focus ? 100 : 0);
            open->addStretch(1);
        }
    }

    m_introduction->setAlignment(Qt::AlignTop);
    m_extra->setObjectName("extra layer");
    m_extra->hide();
    (open ? open : addRow(column))->addWidget(m_extra);
    column->addWidget(m_introduction);
}

void FormPage::refresh() {
    if (analyses().page() != m_info.id)
        return;
    m_introduction->setText(m_info.introduction(document().settings()));
    m_introduction->setVisible(!m_introduction->text().isEmpty());
    const bool isOtherView = std::exchange(m_view, document().settings()) != document().settings();
    bool isNew = false;
    for (Part& part : m_parts) {
        const auto result = analyses().runnerOf(*part.analysis).result();
        const bool differs = std::exchange(part.result, result) != result;
        if (differs || isOtherView || !result)
            showPlot(part);
        isNew = isNew || differs;
    }
    if (isNew)
        showTable();
    if (isNew || isOtherView || !m_parts.front().result)
        showHeatTable();
}

void FormPage::showPlot(const Part& part) {
    if (const auto plot = part.second && part.result ? part.result->plotFor(1, m_view) : std::nullopt)
        part.second->showPlot(*plot, part.result->remarkFor(1, m_view));
    else if (part.second)
        part.second->showNothing(part.result ? part.result->remarkFor(1, m_view)
                                             : runMessage(analyses().runnerOf(*part.analysis)));
    if (!part.result) {
        part.pane->showNothing(runMessage(analyses().runnerOf(*part.analysis)));
        return;
    }
    const std::optional<Plot> plot = part.result->plotFor(0, m_view);
    const QString remark = part.result->remarkFor(0, m_view);
    const QString verdict = remark.isEmpty() ? part.result->verdictOn(m_view.focus).text() : remark;
    if (!plot) {
        part.pane->showNothing(verdict);
        return;
    }
    if (plot->extra) {
        m_extra->setText(plot->extra->offer);
        m_extra->setToolTip(plot->extra->tip);
        m_extra->show();
    }
    part.pane->showPlot(m_extra->isChecked() ? plot->withExtra() : *plot, verdict);
}

void FormPage::showTable() {
    ResultTable joined;
    QStringList notes;
    std::vector<FollowUp> steps;
    for (const Part& part : m_parts) {
        if (!part.result)
            continue;
        ResultTable own = part.result->overview();
        if (&part == &m_parts.front())
            joined = std::move(own);
        else if (own.columns == joined.columns)
            std::ranges::move(own.rows, std::back_inserter(joined.rows));
        else
            continue;
        notes << part.result->note();
        std::ranges::move(part.result->followUps(), std::back_inserter(steps));
    }
    m_table->setTable(std::move(joined));
    showPlotTable(m_parts.front().result ? m_parts.front().result->plotTable(m_view.focus) : ResultTable());
    m_note->setText(notes.join('\n').trimmed());
    m_followUps->offer(std::move(steps));
}

void FormPage::selectRow(int row) {
    if (const auto& result = m_parts.front().result)
        if (const auto step = result->onRow(static_cast<std::size_t>(row)))
            follow(*step);
    const std::vector<std::uint32_t>& dataRows = m_table->table().dataRows;
    if (dataRows.empty())
        return;
    RowMask rows(document().data()->table().rowCount());
    rows[dataRows[row]] = true;
    document().select(SetOperation::Replace, rows);
}

std::vector<Exportable> FormPage::exportables() const {
    std::vector<Exportable> items{m_table->exportable(m_info.tableName)};
    if (!m_table->table().dataRows.empty())
        items.push_back(layerOf(m_info.tableName + " for a GIS", document().data(), true,
                                [table = m_table->table()] { return table; }));
    if (const auto table = m_heat->table())
        items.push_back({"Heat Map", true, [this, table] { return withAnswer(heatFigure(*table)); }});
    for (const Part& part : m_parts) {
        const Analysis::ExportNames& names = part.analysis->exports;
        if (names.plot)
            items.push_back(part.pane->figure(names.plot));
        if (part.second)
            items.push_back(part.second->figure(names.secondPlot));
        if (names.plotValues)
            items.push_back(part.pane->values(names.plotValues));
        if (names.longTable)
            items.push_back(longTableOf(names.longTable, part.result));
        if (names.raster)
            items.push_back(
                {.name = names.raster,
                 .ready = part.result != nullptr,
                 .write = [result = part.result](const QString& path) { result->saveRaster(path); },
                 .filters = {"GeoTIFF (*.tif)"}});
        if (names.simulations)
            items.push_back(simulationsOf(names.simulations, part.result));
    }
    return items;
}

} // namespace sympatry
