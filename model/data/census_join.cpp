#include "model/data/census_join.h"

#include "model/data/census_match.h"
#include "model/data/column_guess.h"
#include "model/data/fates.h"
#include "model/data/layer_edits.h"
#include "model/data/measure_columns.h"
#include "model/data/place_reader.h"
#include "model/data/reading_concerns.h"
#include "model/format.h"
#include "model/messages.h"

namespace sympatry {
namespace {

struct Census {
    const Table& table;
    ColumnChoice columns;
    RowMask isAlive;
    std::size_t unjudged = 0;

    bool hasPlaces() const { return columns.x && columns.y; }
};

Census censusFrom(const Source& source, const CensusRule& rule, const ColumnChoice& given) {
    const Table& table = source.table;
    const auto ifPresent = [&](const std::optional<QString>& name) {
        return name && table.find(*name) ? name : std::nullopt;
    };
    Census census{table,
                  guessColumns(source, {.x = ifPresent(given.x),
                                        .y = ifPresent(given.y),
                                        .isPolar = given.isPolar,
                                        .decimalMark = given.decimalMark})
                      .choice,
                  RowMask(table.rowCount(), true)};
    if (!rule.alive)
        return census;
    const std::vector<Truth> truths = rule.alive->evaluate(table);
    for (std::size_t row = 0; row < truths.size(); ++row)
        census.isAlive[row] = truths[row] == Truth::Yes;
    census.unjudged = static_cast<std::size_t>(std::ranges::count(truths, Truth::Unknown));
    if (std::ranges::count(census.isAlive, true) == 0)
        refuse(QString("No row of %1 meets %2, so no stem would be alive in it. Correct the condition; both "
                       "censuses must spell their status alike.")
                   .arg(table.fileName, inQuotes(rule.alive->text())),
               "--alive");
    return census;
}

class Joiner {
public:
    Joiner(const Source& first, const Source& later, const CensusRule& rule, const ColumnChoice& given)
        : m_rule(rule), m_first(censusFrom(first, rule, given)), m_later(censusFrom(later, rule, given)),
          m_tags(rule.tag.cellsIn(first.table)), m_match(matchTags(m_tags, rule.tag.cellsIn(later.table))) {
        for (std::uint32_t row = 0; row < m_match.laterRows.size(); ++row)
            if (m_match.isMatched(row))
                m_matched.push_back(row);
        if (m_matched.empty())
            refuse(QString("No value of %1 stands once in both censuses. Choose the column that tells stems "
                           "apart; its values are compared as text, so 007 is not 7.")
                       .arg(inQuotes(m_tags.name())),
                   "--id");
    }

    Table table() const;
    Cautions warnings() const;

private:
    std::size_t rowCount() const { return m_match.laterRows.size() + m_match.newRows.size(); }
    /// Of a row of the joined table, or a mark that it has none.
    std::uint32_t laterRowOf(std::size_t row) const {
        return row < m_match.laterRows.size() ? m_match.laterRows[row]
                                              : m_match.newRows[row - m_match.laterRows.size()];
    }
    QString fateOf(std::size_t row) const;
    const Column* unchangingPartnerOf(const Column& own) const;
    Column extended(const Column& own) const;
    void addLater(Table& table, const Column& later) const;
    QStringList movedTags(double& farthestAllowed) const;

    const CensusRule& m_rule;
    Census m_first;
    Census m_later;
    Column m_tags;
    CensusMatch m_match;
    std::vector<std::uint32_t> m_matched;
};

QString Joiner::fateOf(std::size_t row) const {
    const std::uint32_t later = laterRowOf(row);
    if (later == CensusMatch::unknown)
        return {};
    const bool isStillAlive = later != CensusMatch::absent && m_later.isAlive[later];
    if (row < m_first.isAlive.size() && m_first.isAlive[row])
        return isStillAlive ? fates::survived : fates::died;
    return isStillAlive ? fates::recruited : QString();
}

/// A recruit takes its tag, place and species from the later census, but had no size or status in the first.
const Column* Joiner::unchangingPartnerOf(const Column& own) const {
    for (const auto member : {&ColumnChoice::x, &ColumnChoice::y})
        if (own.name() == m_first.columns.*member && m_later.hasPlaces())
            return &m_later.table.column(*(m_later.columns.*member));
    const Column* partner = m_later.table.find(own.name());
    if (!partner || isSizeName(own.name()) || (m_rule.alive && m_rule.alive->mentions(own.name())))
        return nullptr;
    const auto same = std::ranges::count_if(
        m_matched, [&](std::uint32_t row) { return own.at(row) == partner->at(m_match.laterRows[row]); });
    return own.name() == m_first.columns.label || 10 * same >= 9 * std::ssize(m_matched) ? partner : nullptr;
}

Column Joiner::extended(const Column& own) const {
    const Column* partner = unchangingPartnerOf(own);
    const bool isNumber = partner && isNumeric(*partner);
    const bool wantsComma =
        isNumber && markEvidenceIn(own).shown.value_or(m_first.table.commasAreDecimal
                                                           ? DecimalMark::Comma
                                                           : DecimalMark::Point) == DecimalMark::Comma;
    Column column(own.name());
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const bool isKnown = row < own.size() && !isMissing(own.at(row));
        if (isKnown || !partner || laterRowOf(row) >= CensusMatch::unknown) {
            column.append(row < own.size() ? own.at(row) : "");
            continue;
        }
        std::string cell(partner->at(laterRowOf(row)));
        if (isNumber && m_first.table.commasAreDecimal != m_later.table.commasAreDecimal)
            std::ranges::replace(cell, wantsComma ? '.' : ',', wantsComma ? ',' : '.');
        column.append(cell);
    }
    return column;
}

void Joiner::addLater(Table& table, const Column& later) const {
    table.addColumn(later.name() + ".later");
    for (std::size_t row = 0; row < rowCount(); ++row)
        table.columns.back().append(laterRowOf(row) < CensusMatch::unknown ? later.at(laterRowOf(row)) : "");
    const Column* own = m_first.table.find(later.name());
    if (!own || !measureColumns(m_first.table, m_first.columns).contains(own->name()))
        return;
    const Numbers before = readNumbers(m_first.table, *own, {}, RowMask(own->size(), true));
    const Numbers after = readNumbers(m_later.table, later, {}, RowMask(later.size(), true));
    const auto isMeasured = [isSize = isSizeName(own->name())](std::optional<double> value) {
        return value && (!isSize || *value > 0);
    };
    table.addColumn(later.name() + ".change");
    for (std::size_t row = 0; row < rowCount(); ++row) {
        // Only a survivor has grown. Twelve digits drop the noise of subtracting decimals.
        const bool hasBoth =
            fateOf(row) == fates::survived && isMeasured(before[row]) && isMeasured(after[laterRowOf(row)]);
        table.columns.back().append(
            hasBoth ? exactText(rounded(*after[laterRowOf(row)] - *before[row], 12)).toStdString() : "");
    }
}

Table Joiner::table() const {
    Table table = m_first.table;
    for (Column& column : table.columns)
        column = extended(column);
    if (!m_match.newRows.empty() && m_later.table.fileName != table.fileName) {
        table.isJoined = table.origins.empty();
        table.origins.try_emplace(0, table.fileName);
        table.origins[table.rowCount()] = m_later.table.fileName;
    }
    for (const std::uint32_t row : m_match.newRows) {
        table.requireRoom();
        table.places.push_back(m_later.table.places[row]);
    }
    table.addColumn(fates::column);
    for (std::size_t row = 0; row < rowCount(); ++row)
        table.columns.back().append(fateOf(row).toStdString());
    const QStringList tags = m_rule.tag.spelledAsIn(m_later.table).names();
    for (const Column& column : m_later.table.columns)
        if (!tags.contains(column.name()))
            addLater(table, column);
    return table;
}

/// By more than a thousandth of the plot's diagonal, which rounding would not explain.
QStringList Joiner::movedTags(double& farthestAllowed) const {
    if (!m_first.hasPlaces() || !m_later.hasPlaces())
        return {};
    const PlaceReader before(m_first.table, m_first.columns);
    const PlaceReader after(m_later.table, m_later.columns);
    Box bounds;
    std::vector<std::pair<std::uint32_t, double>> steps;
    for (const std::uint32_t row : m_matched) {
        const auto from = before.cellsAt(row);
        const auto to = after.cellsAt(m_match.laterRows[row]);
        if (!from || !to)
            continue;
        bounds.include(before.placeOf(*from));
        steps.emplace_back(row, length(before.placeOf(*from) - after.placeOf(*to)));
    }
    QStringList tags;
    if (!steps.empty())
        farthestAllowed = rounded(length(bounds.high - bounds.low) / 1000, 1);
    for (const auto& [row, step] : steps)
        if (step > farthestAllowed)
            tags << toQString(m_tags.at(row));
    return tags;
}

Cautions Joiner::warnings() const {
    Cautions warnings;
    const auto report = [&](const Concern& concern, const QStringList& tags, const QString& text) {
        if (!tags.isEmpty())
            warnings.add(concern, QString("%1 of %2 %3: %4.")
                                      .arg(counted(static_cast<std::size_t>(tags.size()), "value"),
                                           inQuotes(m_tags.name()), text, listed(tags, 8)));
    };
    report(concerns::stemsWithoutFate, m_match.repeatedTags,
           "stood more than once in a census, and gave no fate");
    double allowed = 0;
    const QStringList moved = movedTags(allowed);
    report(concerns::censusesDisagree, moved,
           "moved by more than " + withUnit(exactText(allowed), m_first.columns.unit.value_or("")) +
               " between the censuses, and kept the first place");
    const Column* species = m_first.table.find(m_first.columns.label.value_or(""));
    const Column* laterSpecies = species ? m_later.table.find(species->name()) : nullptr;
    QStringList renamed;
    std::size_t vanished = 0;
    std::size_t living = 0;
    for (std::size_t row = 0; row < m_match.laterRows.size(); ++row) {
        const std::uint32_t later = m_match.laterRows[row];
        living += m_first.isAlive[row] ? 1 : 0;
        vanished += m_first.isAlive[row] && later == CensusMatch::absent ? 1 : 0;
        if (laterSpecies && m_match.isMatched(row) &&
            !(m_rule.alive && m_rule.alive->mentions(species->name())) && !isMissing(species->at(row)) &&
            !isMissing(laterSpecies->at(later)) && species->at(row) != laterSpecies->at(later))
            renamed << toQString(m_tags.at(row));
    }
    if (species)
        report(concerns::censusesDisagree, renamed,
               "changed in " + inQuotes(species->name()) + ", and kept the first");
    if (m_match.untagged > 0)
        warnings.add(concerns::stemsWithoutFate,
                     QString("%1 no %2, and so no fate.")
                         .arg(counted(m_match.untagged, "row has", "rows have"), inQuotes(m_tags.name())));
    if (vanished > 0 && (m_rule.alive || 2 * vanished > living))
        warnings.add(concerns::unlistedStems,
                     QString("The later census does not list %1 of the %2. They count as dead.")
                         .arg(countText(vanished), counted(living, "living stem")));
    if (const std::size_t unjudged = m_first.unjudged + m_later.unjudged; unjudged > 0)
        warnings.add(concerns::unlistedStems,
                     QString("%1 no value for %2, and so counted as not alive.")
                         .arg(counted(unjudged, "row has", "rows have"), inQuotes(m_rule.alive->text())));
    return warnings;
}

} // namespace

std::shared_ptr<const Source> withLaterCensus(const Source& first, const Source& later,
                                              const CensusRule& rule, const ColumnChoice& given) {
    if (first.outlines)
        refuse("A later census is joined to points, and this file holds polygons.");
    if (first.table.find(fates::column))
        refuse(QString("%1 already has a column %2, perhaps from a census that was joined before. Undo that, "
                       "or rename the column.")
                   .arg(first.table.fileName, inQuotes(fates::column)));
    const Joiner joiner(first, later, rule, given);
    Source joined = first;
    joined.table = joiner.table();
    fillLayerColumns(joined, given);
    joined.isGenerated = false;
    joined.files << later.files;
    joined.addWarningsOf(later);
    joined.warnings += joiner.warnings();
    joined.remarks << "A later census was joined. A stem that was alive in neither has no fate, and only a "
                      "survivor has a change.";
    joined.methods
        << QString("Stems of two censuses were matched by %1, and taken as alive where %2. Those alive in "
                   "both survived, in the first alone died, and in the later alone were recruited.")
               .arg(listed(rule.tag.names()), rule.alive ? rule.alive->text() : "they were listed");
    return std::make_shared<const Source>(std::move(joined));
}

} // namespace sympatry
