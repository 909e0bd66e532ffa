#include "model/data/fate_classes.h"

#include "model/data/column_names.h"
#include "model/data/fates.h"
#include "model/data/reading_concerns.h"
#include "model/data/records.h"
#include "model/messages.h"

namespace sympatry {
namespace {

constexpr Concern fatesFromStatus{"fates-from-status", Weight::ForTheRecord};

/// The column by whose values the living were picked; null if there is none.
const Column* statusColumnOf(const DataSet& data) {
    const std::optional<Comparison>& living = data.columns.living;
    if (!living || (living->op != Comparison::Operator::Equal && living->op != Comparison::Operator::In))
        return nullptr;
    return data.table().find(living->column);
}

bool isDeadStatus(const QString& value, const Comparison& living) {
    constexpr const char* flags = "0|1|true|false|t|f|yes|no|y|n";
    if (living.values.contains(value))
        return false;
    const bool isOtherFlag =
        stemIs(value.toLower(), flags) && stemIs(living.values.value(0).toLower(), flags);
    // The United States' forest inventory gives a dead tree the status 2, and an unsampled one 0.
    if (stemOf(living.column) == "statuscd")
        return value == "2";
    return isOtherFlag || namesTheDead(value);
}

bool hasDeadWithPlaces(const DataSet& data) {
    const Column* x = data.table().find(data.columns.x.value_or(""));
    const Column* y = data.table().find(data.columns.y.value_or(""));
    if (!x || !y || !statusColumnOf(data) || data.units)
        return false;
    const auto isDead = deadRowTest(data);
    return std::ranges::any_of(data.omissions, [&](const SkippedRows& omitted) {
        return std::ranges::any_of(omitted.rows, [&](std::uint32_t row) {
            return isDead(row) && !isMissing(x->at(row)) && !isMissing(y->at(row));
        });
    });
}

/// Windows are listed by plot, so the plots stay those of the living. The others get a number past the end.
PlotList renumberedAs(const PlotList& own, const PlotList& ofLiving) {
    PlotList plots = ofLiving;
    std::vector<std::uint32_t> numbers;
    for (qsizetype plot = 0; plot < own.names.size(); ++plot) {
        const qsizetype number = plots.names.indexOf(own.names[plot]);
        numbers.push_back(static_cast<std::uint32_t>(number < 0 ? plots.names.size() : number));
        if (number >= 0)
            plots.bounds[number] = own.bounds[plot];
    }
    for (std::size_t row = 0; row < own.ofRow.size(); ++row)
        if (own.ofRow[row] < numbers.size())
            plots.ofRow[row] = numbers[own.ofRow[row]];
    return plots;
}

/// The same data on the same map, read again with the rows of the dead.
DataSet withTheDead(const DataSet& data) {
    const Comparison& living = *data.columns.living;
    constexpr qsizetype mostStatuses = 1000;
    QStringList dead = distinctValuesOf(*statusColumnOf(data), mostStatuses);
    dead.removeIf([&](const QString& value) { return !isDeadStatus(value, living); });
    ColumnChoice columns = data.columns;
    columns.living = {living.column, Comparison::Operator::In, living.values + dead, living.isSpelled};
    if (data.frame.projection)
        columns.centre = data.frame.projection->centre();
    DataSet all = *makeDataSet(data.source, columns);
    all.plots = renumberedAs(all.plots, data.plots);
    all.warnings.add(
        fatesFromStatus,
        QString("The dead are the rows whose %1 is %2. One census does not say when they died, "
                "so some of their neighbours may have come later.%3")
            .arg(living.column, dead.join(" or "),
                 columns.onePer.isEmpty() ? "" : " A plant has the status of its largest stem."));
    return all;
}

} // namespace

bool namesTheDead(const QString& name) {
    return stemIs(stemOf(name), "(?!alive|live|living|not|un).*(dead|died).*|d[scnt]?|snag|stump|log|"
                                "muert[oa]|mort[oae]?|tot|dood");
}

std::function<bool(std::uint32_t)> deadRowTest(const DataSet& data) {
    if (data.columns.hasFates)
        return [&fate = data.table().column(fates::column),
                died = fates::died.toStdString()](std::uint32_t row) { return fate.at(row) == died; };
    const Column* status = statusColumnOf(data);
    if (!status)
        return [](std::uint32_t) { return false; };
    return [status, living = *data.columns.living,
            known = std::map<std::string_view, bool>()](std::uint32_t row) mutable {
        const auto [entry, isNew] = known.try_emplace(status->at(row));
        if (isNew)
            entry->second = isDeadStatus(toQString(entry->first), living);
        return entry->second;
    };
}

bool hasColumnOfFates(const Table& table) {
    const Column* column = table.find(fates::column);
    const QStringList values = column ? distinctValuesOf(*column, 4) : QStringList();
    const QStringList known{fates::died, fates::survived, fates::recruited};
    return values.contains(fates::died) &&
           std::ranges::all_of(values, [&](const QString& value) { return known.contains(value); });
}

QStringList fatesBesideClasses(const DataSet& data) {
    const bool areClasses =
        data.classNames.contains(fates::died) || data.classNames.contains(fates::survived);
    if (areClasses || (!data.columns.hasFates && !hasDeadWithPlaces(data)))
        return {};
    return {fates::died, fates::survived};
}

std::shared_ptr<const DataSet> labelledByFate(const DataSet& data, const std::optional<QStringList>& among,
                                              const QStringList& apart) {
    auto made = std::make_shared<DataSet>(data.columns.hasFates ? data : withTheDead(data));
    const QStringList ownNames =
        std::exchange(made->classNames, QStringList{fates::died, fates::survived} + apart);
    made->classNames.removeDuplicates();
    made->columns.meaning = ClassMeaning::States;
    const Column* fate = data.columns.hasFates ? &data.table().column(fates::column) : nullptr;
    const auto isDead = deadRowTest(data);
    const auto fateOf = [&](std::uint32_t row) {
        if (fate)
            return toQString(fate->at(row));
        return isDead(row) ? fates::died : fates::survived;
    };
    std::vector<Record> records;
    std::size_t unknown = 0;
    for (std::size_t i = 0; i < made->pattern.size(); ++i) {
        const QString& own = ownNames[made->pattern.labels[i]];
        const std::uint32_t row = made->rows[i];
        const bool isInNoPlot = !made->plots.isEmpty() && made->plots.of(row) >= made->plots.names.size();
        if ((among && !among->contains(own)) || isInNoPlot)
            continue;
        // A class that is set apart has the points that the map shows, and those are not the dead of a
        // status.
        const bool keepsClass = apart.contains(own) && (fate || !isDead(row));
        const QString name = keepsClass ? own : fateOf(row);
        if (const qsizetype label = made->classNames.indexOf(name); label >= 0)
            records.push_back({made->pattern.points[i], static_cast<Label>(label), row});
        else
            ++unknown;
    }
    std::ranges::sort(records);
    made->pattern.points.clear();
    made->pattern.labels.clear();
    made->rows.clear();
    for (const Record& record : records) {
        made->pattern.points.push_back(record.place);
        made->pattern.labels.push_back(record.label);
        made->rows.push_back(record.row);
    }
    made->pattern.classCount = static_cast<std::size_t>(made->classNames.size());
    made->classSizes = made->pattern.classSizes();
    for (const QString& name : {fates::died, fates::survived})
        if (made->classSizes[made->labelOf(name)] == 0)
            refuse(QString("None of these points %1, so their fates cannot be compared. Tick more classes.")
                       .arg(name));
    if (unknown > 0)
        made->warnings.add(concerns::stemsWithoutFate,
                           QString("Left out %1 without a fate.").arg(counted(unknown, "point")));
    return made;
}

} // namespace sympatry
