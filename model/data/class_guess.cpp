#include "model/data/class_guess.h"

#include "model/data/column_names.h"
#include "model/data/reading_concerns.h"
#include "model/messages.h"

#include <unordered_map>

namespace sympatry {
namespace {

constexpr const char* speciesNames = "species|sp|spp|sp(ecies)?(code|name)|taxon|latin";
constexpr const char* otherSpeciesNames =
    "(?!.*(richness|count|number|total|rank|status|group|author|remark|note|key|uncertain))"
    "(.*(species|taxon|taxa|scientific|sciname|latinname|binomi|commonname|vernacular|epithet).*|"
    "(tree|plant|stem)spp?|spp?(cd|id|code)|spec(code|name)?|mnemonic|(baum)?art|soort|esp[eéè]ci?e|specie)";

/// What becomes of a column that has only one value.
enum class IfConstant { Taken, TakenBeforeText, TakenLast, Ignored };

struct KnownName {
    const char* pattern;
    IfConstant ifConstant;
};

// In order of preference. One species is still the species, though the observers differ.
constexpr std::array knownNames{
    KnownName{speciesNames, IfConstant::Taken},
    KnownName{"scientificname", IfConstant::Taken},
    KnownName{"individuallocalidentifier", IfConstant::TakenBeforeText},
    KnownName{otherSpeciesNames, IfConstant::TakenBeforeText},
    KnownName{"genus", IfConstant::TakenLast},
    KnownName{"classification|phenotype|celltype|cellclass", IfConstant::TakenLast},
    KnownName{"class|category|marks?|label|group", IfConstant::Taken},
    KnownName{"type|pattern", IfConstant::TakenLast},
    KnownName{"folder", IfConstant::Ignored},
    KnownName{"outerfolder", IfConstant::Ignored},
};

/// Text that tells who recorded a row, when or where, and not what it is.
constexpr const char* circumstances =
    ".*(observ|record|collect|survey|census|crew|team|author|operator|image|file|path|slide|photo|sample|"
    "date|time|"
    "note|comment|remark|descr|plot|quad|site|transect|block|zone|country|locality|datum|parent|method|"
    "sensor|"
    "device|source|unit).*|by|who|user|initials|name|day|month|year|hemisphere|roi";

/// Unlike a tag or a date.
bool isRepeatedText(const Column& column) {
    const auto most = std::clamp<qsizetype>(static_cast<qsizetype>(column.size()) * 2 / 3, 2, 200);
    const qsizetype distinct = distinctValuesOf(column, most + 1).size();
    return distinct >= 2 && distinct <= most && !isNumeric(column);
}

bool varies(const Column* column) {
    return distinctValuesOf(*column, 2).size() == 2;
}

bool isConstantWithin(const Column& column, const Column& plots) {
    std::unordered_map<std::string_view, std::string_view> values;
    for (std::size_t row = 0; row < column.size(); ++row)
        if (values.emplace(plots.at(row), column.at(row)).first->second != column.at(row))
            return false;
    return true;
}

struct Epithets {
    const Column* genus;
    /// One that stands beside two genera, if any does.
    QString shared;
};

std::optional<Epithets> epithetsIn(const Table& table, const Column& column) {
    const auto genera = columnsNamed(table, "genus|genusname|genero|gattung");
    if (genera.empty() || !stemIs(stemOf(column.name()), "spp?|spec(ies)?(name)?|especie|art|.*epithet"))
        return std::nullopt;
    Epithets found{genera.front()};
    std::unordered_map<std::string_view, std::string_view> genusOf;
    std::size_t wholeNames = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
        const std::string_view genus = found.genus->at(row);
        const std::string_view name = column.at(row);
        if (isMissing(genus) || isMissing(name))
            continue;
        const auto [entry, isNew] = genusOf.emplace(name, genus);
        const bool isWhole = name.starts_with(genus) ||
                             (name.front() == genus.front() && name.find_first_of(" _") != name.npos);
        wholeNames += isNew && isWhole ? 1 : 0;
        if (entry->second != genus && found.shared.isEmpty() && !isWhole)
            found.shared = toQString(name);
    }
    return 2 * wholeNames < genusOf.size() ? std::optional(found) : std::nullopt;
}

std::vector<const Column*> textCandidates(const Table& table, const ColumnChoice& choice) {
    std::vector<const Column*> candidates;
    for (const Column& column : table.columns)
        if (column.name() != choice.x && column.name() != choice.y && isRepeatedText(column))
            candidates.push_back(&column);
    std::ranges::stable_partition(
        candidates, [](const Column* column) { return !stemIs(stemOf(column->name()), circumstances); });
    return candidates;
}

/// The likeliest first.
std::vector<const Column*> candidatesIn(const Table& table, const ColumnChoice& choice) {
    std::map<IfConstant, std::vector<const Column*>> named;
    for (const KnownName& known : knownNames) {
        std::vector<const Column*> columns = columnsNamed(table, known.pattern);
        // Names say more than codes.
        if (known.ifConstant != IfConstant::Taken)
            std::ranges::stable_partition(columns, [](const Column* column) { return !isNumeric(*column); });
        for (const Column* column : columns)
            if (!firstValueOf(*column).empty())
                named[varies(column) ? IfConstant::Taken : known.ifConstant].push_back(column);
    }
    std::vector<const Column*> candidates;
    const auto add = [&](const std::vector<const Column*>& columns) {
        for (const Column* column : columns)
            if (std::ranges::count(candidates, column) == 0)
                candidates.push_back(column);
    };
    add(named[IfConstant::Taken]);
    add(named[IfConstant::TakenBeforeText]);
    // Beside a plain column of species, a status or an observer is no rival.
    if (candidates.empty() || !stemIs(stemOf(candidates.front()->name()), speciesNames))
        add(textCandidates(table, choice));
    add(named[IfConstant::TakenLast]);
    return candidates;
}

} // namespace

QStringList guessClasses(const Table& table, ColumnChoice& choice) {
    if (!table.origins.empty() && !table.isJoined &&
        !choice.plot.names().contains(table.columns.front().name())) {
        choice.label = table.columns.front().name();
        return {};
    }
    std::vector<const Column*> candidates = candidatesIn(table, choice);
    // A treatment describes the plots, and is no class of their points.
    if (!choice.plot.isEmpty())
        std::erase_if(candidates, [plots = choice.plot.cellsIn(table)](const Column* column) {
            return isConstantWithin(*column, plots) && !stemIs(stemOf(column->name()), speciesNames);
        });
    // The rows that are read have one census, and are all alive.
    std::erase_if(candidates, [&](const Column* column) {
        return (choice.census && choice.census->column == column->name()) ||
               (choice.living && choice.living->column == column->name());
    });
    choice.label = candidates.empty() ? QString() : candidates.front()->name();
    for (const Column* column : columnsNamed(table, speciesNames))
        if (firstValueOf(*column).empty())
            return {QString("Column %1 is empty, so the classes were taken from %2.")
                        .arg(inQuotes(column->name()),
                             candidates.empty() ? "no column" : inQuotes(*choice.label))};
    if (candidates.empty())
        return {};

    if (const auto epithets = epithetsIn(table, *candidates.front());
        epithets && !epithets->shared.isEmpty()) {
        choice.secondLabel = *std::exchange(choice.label, epithets->genus->name());
        return {QString("The classes join %1 and %2, since %3 stands beside more than one genus.")
                    .arg(inQuotes(*choice.label), inQuotes(choice.secondLabel), inQuotes(epithets->shared))};
    }
    QStringList rivals;
    for (const Column* column : std::span(candidates).subspan(1))
        if (varies(column))
            rivals << inQuotes(column->name());
    if (!rivals.isEmpty())
        return {QString("The classes were taken from %1. The file also has %2.")
                    .arg(inQuotes(*choice.label), listed(rivals, 4))};
    if (stemIs(stemOf(*choice.label), circumstances) && stemOf(*choice.label) != "name")
        return {QString("The classes were taken from %1, for want of a column of species.")
                    .arg(inQuotes(*choice.label))};
    return {};
}

Cautions mergedSpeciesWarning(const Table& table, const ColumnChoice& choice) {
    if (choice.label->isEmpty() || !choice.secondLabel.isEmpty())
        return {};
    const auto epithets = epithetsIn(table, table.column(*choice.label));
    if (!epithets || epithets->shared.isEmpty())
        return {};
    const auto joinGenus = [genus = epithets->genus->name(), epithet = *choice.label](ColumnChoice& columns) {
        columns.label = genus;
        columns.secondLabel = epithet;
    };
    Cautions found;
    found.add(
        concerns::mergedSpecies,
        QString("The class %1 stands beside more than one genus, so it merges species. Take %2 as the class, "
                "joined with %3.")
            .arg(inQuotes(epithets->shared), inQuotes(epithets->genus->name()), inQuotes(*choice.label)),
        {{.text = "Add the Genus",
          .tip = "Name each class by its genus and its epithet",
          .reread = joinGenus}});
    return found;
}

} // namespace sympatry
