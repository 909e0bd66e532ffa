#include "model/run/fate_scope.h"

#include "model/data/fate_classes.h"
#include "model/run/strata.h"

namespace sympatry {

bool asksOfFateColumn(const DataSet& data, const Focus& focus) {
    const QStringList names = fatesBesideClasses(data);
    return names.contains(focus.from) || names.contains(focus.to);
}

std::shared_ptr<const Scope> makeFateScope(const DataSet& data, const Settings& settings) {
    const QStringList among = settings.scope.classes.value_or(data.classNames);
    QStringList apart{settings.focus.from, settings.focus.to};
    apart.removeIf([&](const QString& name) { return !among.contains(name); });
    ScopeSettings byFate = settings.scope;
    byFate.classes.reset();
    // The window was drawn round the living, so some of the dead of a status may lie outside it.
    byFate.clip = byFate.clip || !data.columns.hasFates;
    return makeScope(labelledByFate(data, settings.scope.classes, apart), byFate);
}

QString sizeColumnOfFates(const DataSet& data, const Focus& focus) {
    const Column* sizes = data.sizeColumn.isEmpty() ? nullptr : data.table().find(data.sizeColumn);
    if (!sizes)
        return {};
    const bool isBeside = asksOfFateColumn(data, focus);
    const ColumnChoice& columns = data.columns;
    if (!isBeside && (columns.label == data.sizeColumn || columns.secondLabel == data.sizeColumn))
        return {};
    // The window asks at every change, so only some of the dead are looked at.
    constexpr std::size_t enough = 500;
    std::vector<std::uint32_t> dead;
    if (isBeside) {
        const auto isDead = deadRowTest(data);
        for (std::uint32_t row = 0; row < sizes->size() && dead.size() < enough; ++row)
            if (isDead(row))
                dead.push_back(row);
    } else {
        const qsizetype label = data.classNames.indexOf(namesTheDead(focus.to) ? focus.to : focus.from);
        for (std::size_t i = 0; i < data.rows.size() && dead.size() < enough; ++i)
            if (data.pattern.labels[i] == label)
                dead.push_back(data.rows[i]);
    }
    const auto measured = std::ranges::count_if(dead, [&](std::uint32_t row) {
        return looksLikeNumber(sizes->at(row)) && parseNumber(sizes->at(row)).value_or(1) > 0;
    });
    return 2 * measured > std::ssize(dead) ? data.sizeColumn : QString();
}

QString speciesOfFates(const DataSet& data, const Focus& focus) {
    QString species = speciesStrata(data);
    const ColumnKey classes{data.columns.label.value_or(""), data.columns.secondLabel};
    const bool areClasses = species == classes.text() || classes.names().contains(species);
    if (areClasses && !asksOfFateColumn(data, focus))
        species.clear();
    return species;
}

QString usualFateStrata(const DataSet& data, const Focus& focus) {
    return strataOf(speciesOfFates(data, focus), sizeColumnOfFates(data, focus));
}

} // namespace sympatry
