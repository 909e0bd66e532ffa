#include "model/data/living_rows.h"

#include "model/data/column_names.h"
#include "model/data/reading_concerns.h"
#include "model/messages.h"

namespace sympatry {
namespace {

constexpr const char* statusNames =
    R"((df|tree|stem|plant|life|vital|live)?(status|state|stat|condition|vitality))"
    R"((cd|code)?\d*|estado|etat|état|zustand|livedead|aliveordead)";
constexpr const char* aliveNames = R"((is)?(alive|living|live)\d*)";
constexpr const char* deadNames = R"((is)?(dead|died|mortality|mort)\d*)";

constexpr const char* aliveWords = "(alive|live|living).*|viv[oae]|vivante?|lebend|levend";
constexpr const char* deadWords =
    "(?!alive|live|living).*(dead|died).*|gone|missing|prior|lost.*|notfound|snag|stump|log|"
    "removed|cut|felled|harvested|brokenbelow|muert[oa]|mort[oae]?|tot|dood";

bool isYes(const QString& word) {
    return stemIs(word, "1|true|t|yes|y");
}

bool isNo(const QString& word) {
    return stemIs(word, "0|false|f|no|n");
}

QString wordOf(const QString& value) {
    QString word = value.toLower();
    word.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    return word;
}

template <class Test>
QStringList valuesWhere(QStringList values, Test test) {
    values.removeIf([&](const QString& value) { return !test(wordOf(value)); });
    return values;
}

QStringList livingStatuses(const QString& name, const QStringList& values) {
    const auto has = [&](const char* pattern) {
        return !valuesWhere(values, [&](const QString& word) { return stemIs(word, pattern); }).isEmpty();
    };
    // Beside the word "dead", any other word describes the living: healthy, leaning or resprouted.
    if (has(deadWords))
        return valuesWhere(values, [](const QString& word) {
            return !stemIs(word, deadWords) && !stemIs(word, "[dgmp]|unknown");
        });
    if (has(aliveWords))
        return valuesWhere(values, [](const QString& word) { return stemIs(word, aliveWords); });
    // The United States' forest inventory numbers its statuses, and 1 is a living tree.
    if (name == "statuscd")
        return valuesWhere(values, [](const QString& word) { return word == "1"; });
    // A, B, C and D are grades, whereas A beside D alone is alive beside dead.
    if (has("[dgmp]|d[scnt]") && !(has("b") && has("c")))
        return valuesWhere(values, [](const QString& word) { return stemIs(word, "[al][a-z]?"); });
    return {};
}

} // namespace

std::optional<Comparison> livingIn(const Column& column, const RowMask& rows) {
    constexpr qsizetype mostStatuses = 20;
    const QString name = stemOf(column.name());
    const QStringList values = distinctValuesOf(column, mostStatuses + 1, rows);
    if (values.size() > mostStatuses)
        return std::nullopt;
    const bool isFlag = valuesWhere(values, isYes).size() + valuesWhere(values, isNo).size() == values.size();
    QStringList living;
    if (isFlag && stemIs(name, aliveNames))
        living = valuesWhere(values, isYes);
    else if (isFlag && stemIs(name, deadNames))
        living = valuesWhere(values, isNo);
    else
        living = livingStatuses(name, values);
    if (living.isEmpty() || living.size() == values.size())
        return std::nullopt;
    std::ranges::sort(living, naturallyBefore);
    return Comparison{column.name(),
                      living.size() == 1 ? Comparison::Operator::Equal : Comparison::Operator::In, living};
}

std::optional<Comparison> proposeLiving(const DataSet& data) {
    const ColumnChoice& columns = data.columns;
    const RowMask used = data.usedRows();
    for (const char* names : {statusNames, aliveNames, deadNames}) {
        // Where a table has a status for each census, the last is the latest.
        std::vector<const Column*> candidates = columnsNamed(data.table(), names);
        std::ranges::reverse(candidates);
        for (const Column* column : candidates) {
            // Whoever compares the dead with the living, or has picked rows by status, knows of them.
            const QString& name = column->name();
            if (name == columns.label || name == columns.secondLabel || columns.picksRowsBy(name))
                return std::nullopt;
        }
        for (const Column* column : candidates)
            if (auto living = livingIn(*column, used))
                return living;
    }
    return std::nullopt;
}

Cautions deadRowCautions(const DataSet& data) {
    Cautions found;
    const std::optional<Comparison> living = data.columns.living ? std::nullopt : proposeLiving(data);
    if (!living)
        return found;
    const Condition condition = Condition::of(*living);
    const std::size_t others = data.pattern.size() - data.pointsIn(condition.matches(data.table()));
    found.add(concerns::deadCounted,
              QString("To judge by column %1, %2 not alive, yet counted. To count the living alone, "
                      "read only the rows where %3.")
                  .arg(inQuotes(living->column), counted(others, "point is", "points are"), condition.text()),
              {{.text = "Keep the Living",
                .tip = "Read only the rows where " + condition.text(),
                .reread = [living](ColumnChoice& columns) { columns.living = living; }}});
    return found;
}

} // namespace sympatry
