#include "model/document/opening.h"

#include "model/data/living_rows.h"
#include "model/data/plant_key.h"
#include "model/data/role_proposal.h"
#include "model/io/plot_windows.h"
#include "model/io/region_file.h"
#include "model/messages.h"
#include "model/report/import_report.h"
#include "model/run/scope.h"

namespace sympatry {
namespace {

using Unsettled = OpeningAnswers::Unsettled;

QStringList valuesOffered(const Table& table, const std::optional<Comparison>& rows) {
    if (!rows)
        return {};
    constexpr qsizetype mostOffered = 100;
    QStringList values = distinctValuesOf(table.column(rows->column), mostOffered);
    std::ranges::sort(values, naturallyBefore);
    return values;
}

/// The last of a column's values, which for a census is the latest.
Comparison lastValueOf(const Table& table, const QString& column) {
    const QStringList values = valuesOffered(table, Comparison{column});
    if (values.isEmpty())
        refuse(QString("Column %1 is empty. Choose another.").arg(inQuotes(column)));
    return {column, Comparison::Operator::Equal, {values.back()}};
}

ColumnChoice settledColumns(const OpeningAnswers& answers) {
    const Table& table = answers.source->table;
    const std::set<Unsettled>& open = answers.unsettled;
    ColumnChoice columns = answers.columns;
    if (open.contains(Unsettled::Condition)) {
        columns.where.reset();
        if (!answers.condition.isEmpty())
            columns.where = Condition::parse(answers.condition, table);
    }
    if (columns.census && open.contains(Unsettled::CensusValue))
        columns.census = lastValueOf(table, columns.census->column);
    if (columns.living && open.contains(Unsettled::LivingValues)) {
        const QString name = columns.living->column;
        columns.living = livingIn(table.column(name)).value_or(lastValueOf(table, name));
    }
    if (open.contains(Unsettled::Roles)) {
        if (columns.unit == QString())
            columns.unit.reset();
        columns = proposeRoles(answers.source, columns);
    }
    const bool needsReach = !columns.onePer.isEmpty() && open.contains(Unsettled::PlantReach);
    if (needsReach || open.contains(Unsettled::Meaning)) {
        ColumnChoice everyStem = columns;
        everyStem.onePer = {};
        const auto stems = makeDataSet(answers.source, everyStem);
        if (needsReach)
            columns.onePer = safePlantKey(*stems, columns.onePer.columns);
        if (open.contains(Unsettled::Meaning))
            columns.meaning = proposeMeaning(*stems);
    }
    return columns;
}

std::optional<PlotShape> plotShapeOf(const std::shared_ptr<const Window>& window) {
    if (!window)
        return std::nullopt;
    if (window->origin() == Window::Origin::Found)
        return PlotShape::Outline;
    if (window->shape() == Window::Shape::Polygon)
        return std::nullopt;
    return window->shape() == Window::Shape::Circle ? PlotShape::Circle : PlotShape::Rectangle;
}

void settleArea(Opening& opening, const AreaAnswer& answer) {
    const DataSet& data = *opening.data;
    ScopeSettings& scope = opening.scope;
    if (const auto* fromPoints = std::get_if<AreaFromPoints>(&answer)) {
        const auto stated = fromPoints->shape ? nullptr : statedWindowOf(data);
        const AreaProposal proposal =
            stated ? AreaProposal{plotShapeOf(stated), stated} : proposeArea(data, fromPoints->shape);
        proposal.applyTo(scope);
        opening.shape = proposal.shape;
    } else if (const auto* file = std::get_if<AreaFromFile>(&answer)) {
        if (file->path.isEmpty())
            refuse("Choose the file that holds the searched area.");
        if (data.plots.isEmpty())
            scope.window =
                std::make_shared<const Window>(Window::polygon(readRegion(file->path, data.frame)));
        else
            scope.plotWindows = readPlotWindows(file->path, data);
        opening.areaFile = file->path;
    } else {
        const auto& set = std::get<AreaAsSet>(answer);
        scope = {.window = set.window, .clip = set.clips, .plotWindows = set.plotWindows};
        opening.shape = plotShapeOf(set.window);
        // An outline that was found for fewer rows must not cut off those that have come back.
        if (opening.shape == PlotShape::Outline && !set.clips && tallyOf(data, scope).outside > 0)
            proposeArea(data, PlotShape::Outline).applyTo(scope);
    }
    scope.clip = scope.clip || tallyOf(data, scope).outside > 0;
}

} // namespace

OpeningAnswers OpeningAnswers::of(const DataSet& data, AreaAnswer area) {
    OpeningAnswers answers{data.source, data.columns, std::move(area)};
    answers.columns.size = data.sizeColumn;
    if (data.columns.where)
        answers.condition = data.columns.where->text();
    return answers;
}

OpeningAnswers OpeningAnswers::guessedFor(const std::shared_ptr<const Source>& source,
                                          const ColumnChoice& given) {
    return {
        .source = source, .columns = guessColumns(*source, given).choice, .unsettled = {Unsettled::Roles}};
}

void OpeningAnswers::changeColumns(const std::function<void(ColumnChoice&)>& change) {
    const ColumnChoice before = columns;
    change(columns);
    if (columns.x != before.x || columns.y != before.y) {
        const UnitGuess units = guessUnits(*source, columns.x.value_or(""), columns.y.value_or(""));
        columns.lonLat = units.lonLat && !columns.isPolar;
        columns.unit = units.unit;
        columns.centre.reset();
    }
    const bool hasMoved = columns.x != before.x || columns.y != before.y || columns.lonLat != before.lonLat ||
                          columns.isPolar != before.isPolar || columns.decimalMark != before.decimalMark;
    if ((hasMoved || columns.plot != before.plot) && std::holds_alternative<AreaAsSet>(area))
        area = AreaFromPoints();
    if (columns.label != before.label || columns.secondLabel != before.secondLabel) {
        columns.breaks.clear();
        unsettled.insert(Unsettled::Meaning);
    }
    // Whoever takes the status as the class wants the dead too.
    if (columns.label != before.label && columns.living && columns.living->column == columns.label)
        columns.living.reset();
    if (columns.meaning != before.meaning)
        unsettled.erase(Unsettled::Meaning);
    if (columns.onePer.columns != before.onePer.columns && columns.onePer.within == before.onePer.within)
        unsettled.insert(Unsettled::PlantReach);
    else if (columns.onePer.within != before.onePer.within)
        unsettled.erase(Unsettled::PlantReach);
    if (columns.census && columns.census->values.isEmpty())
        unsettled.insert(Unsettled::CensusValue);
    if (columns.living && columns.living->values.isEmpty())
        unsettled.insert(Unsettled::LivingValues);
}

QString Opening::summary() const {
    const PointTally tally = tallyOf(*data, scope);
    const QString count = counted(tally.analysed, data->columns.onePer.isEmpty() ? "point" : "plant");
    const auto window = windowOf(*data, scope);
    QString area = windowText(*window, data->frame.unit);
    if (window->shape() != Window::Shape::Rectangle)
        area.prepend(window->shape() == Window::Shape::Circle ? "a " : "the ");
    if (!data->plots.isEmpty())
        area =
            QString("%1, %2 %3")
                .arg(counted(data->plots.bounds.size(), "plot"), scope.window ? "each" : "typically", area);
    if (tally.outside == 0)
        return QString("%1 in %2").arg(count, area);
    return QString("%1 in %2; %3 outside and left out").arg(count, area, counted(tally.outside, "is", "are"));
}

Opening workOut(const OpeningAnswers& answers, std::shared_ptr<const DataSet> known) {
    Opening opening{std::move(known)};
    if (!opening.data) {
        if (answers.columns.x.value_or("").isEmpty() != answers.columns.y.value_or("").isEmpty())
            refuse("Choose a column for x and one for y.");
        opening.data = makeDataSet(answers.source, settledColumns(answers));
    }
    const DataSet& data = *opening.data;
    settleArea(opening, answers.area);
    // It refuses an area that holds none of the points, and plots that have no window.
    makeScope(opening.data, opening.scope);
    opening.statuses = valuesOffered(data.table(), data.columns.living);
    opening.censuses = valuesOffered(data.table(), data.columns.census);
    return opening;
}

} // namespace sympatry
