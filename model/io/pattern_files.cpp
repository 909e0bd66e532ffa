#include "model/io/pattern_files.h"

#include "model/data/numbers.h"
#include "model/data/reading_concerns.h"
#include "model/io/files.h"
#include "model/io/table_layout.h"
#include "model/messages.h"

namespace sympatry {
namespace {

/// Empty unless every field is one. A comma within one is a decimal mark.
std::vector<double> numbersIn(const Fields& fields) {
    std::vector<double> numbers;
    for (const std::string& field : fields) {
        const std::optional<double> number = parseNumber(
            field, field.find(',') == std::string::npos ? DecimalMark::Point : DecimalMark::Comma);
        if (!number)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

bool isCount(double number) {
    return number >= 1 && number <= 1e9 && number == std::floor(number);
}

/// From "xmin xmax ymin ymax" and one more number.
std::optional<Box> limitsIn(const std::vector<double>& numbers) {
    if (numbers.size() != 5 || numbers[0] >= numbers[1] || numbers[2] >= numbers[3])
        return std::nullopt;
    return Box{{numbers[0], numbers[2]}, {numbers[1], numbers[3]}};
}

void addRow(Table& table, const QStringList& cells, std::uint32_t line) {
    table.requireRoom();
    table.appendRow(cells);
    table.places.back() = line;
}

Source finished(Source source, const Box& window, double stated, const char* format) {
    source.window = window;
    source.remarks << QString("Read as %1, which states the window.").arg(format);
    if (stated != static_cast<double>(source.table.rowCount()))
        source.warnings.add(
            concerns::wrongPointCount,
            QString("The file says that it has %1, but it has %2. Check that it is whole.")
                .arg(counted(static_cast<std::size_t>(stated), "point"), countText(source.table.rowCount())));
    return source;
}

QString patternOf(double first, double second) {
    if (first > 0 && second > 0)
        return "both patterns";
    if (first > 0 || second > 0)
        return first > 0 ? "pattern 1" : "pattern 2";
    return first < 0 || second < 0 ? "" : "neither pattern";
}

std::optional<Source> readProgramita(std::string_view text, const QString& fileName, char separator) {
    RecordReader reader(text, separator);
    const std::vector<double> first = reader.next() ? numbersIn(reader.fields()) : std::vector<double>();
    const std::optional<Box> window = limitsIn(first);
    if (!window || !isCount(first[4]) || !reader.next())
        return std::nullopt;
    const std::size_t width = reader.fields().size();
    const bool hasFlags = width >= 4 && endingOf(fileName) != "mcf";
    Source source{.table = {.fileName = fileName, .commasAreDecimal = true}};
    Table& table = source.table;
    QStringList names =
        hasFlags ? QStringList{"x", "y", "pattern 1", "pattern 2"} : QStringList{"x", "y", "pattern"};
    for (std::size_t i = 0, known = names.size(); i < width; ++i)
        table.addColumn(i < known ? names[static_cast<qsizetype>(i)] : QString("mark %1").arg(i - known + 1));
    if (hasFlags)
        table.addColumn("pattern");

    std::size_t inside = 0;
    std::optional<std::uint32_t> unlike;
    bool hasCounts = false;
    do {
        const std::vector<double> numbers = numbersIn(reader.fields());
        if (numbers.size() != width || width < 2) {
            unlike = unlike.value_or(reader.line());
            continue;
        }
        inside += window->contains({numbers[0], numbers[1]}) ? 1 : 0;
        hasCounts = hasCounts || (hasFlags && std::max(numbers[2], numbers[3]) > 1);
        addRow(table, namesIn(reader.fields()) << (hasFlags ? patternOf(numbers[2], numbers[3]) : ""),
               reader.line());
    } while (reader.next());
    // A table of five numbers without a header could start the same way.
    const bool isPlainTable =
        width == 5 && endingOf(fileName) != "mcf" && first[4] != static_cast<double>(table.rowCount());
    if (isPlainTable || 2 * inside <= table.rowCount())
        return std::nullopt;
    if (unlike)
        refuse(QString("%1, line %2 does not have %3, as the first point has. Correct it.")
                   .arg(fileName, QString::number(*unlike), counted(width, "number")));
    if (hasCounts)
        source.warnings.add(
            concerns::unusedCounts,
            "Some values of “pattern 1” or “pattern 2” are above 1, but each row counts as one point. "
            "If they are numbers of points, choose one of them as the count.");
    return finished(std::move(source), *window, first[4], "a Programita file");
}

std::optional<Source> readRipley(std::string_view text, const QString& fileName) {
    RecordReader reader(text, ' ', RecordReader::Quotes::AreText);
    const std::vector<double> count = reader.next() ? numbersIn(reader.fields()) : std::vector<double>();
    if (count.size() != 1 || !isCount(count[0]))
        return std::nullopt;
    while (reader.line() < 3)
        if (!reader.next())
            return std::nullopt;
    const std::vector<double> limits = numbersIn(reader.fields());
    const std::optional<Box> window = limitsIn(limits);
    if (!window || reader.line() != 3 || !(limits[4] > 0))
        return std::nullopt;
    const double scale = limits[4];
    Source source{.table = {.fileName = fileName}};
    source.table.addColumn("x");
    source.table.addColumn("y");
    while (reader.next() && reader.fields().front() != "-EOR-") {
        const std::vector<double> numbers = numbersIn(reader.fields());
        if (numbers.empty() || numbers.size() % 2 != 0) {
            if (source.table.rowCount() == 0)
                return std::nullopt;
            refuse(QString("%1, line %2 is not a pair of coordinates. Correct it.")
                       .arg(fileName, QString::number(reader.line())));
        }
        for (std::size_t i = 0; i < numbers.size(); i += 2)
            addRow(source.table, {exactText(numbers[i] / scale), exactText(numbers[i + 1] / scale)},
                   reader.line());
    }
    const Box scaled{{limits[0] / scale, limits[2] / scale}, {limits[1] / scale, limits[3] / scale}};
    return finished(std::move(source), scaled, count[0], "one of Ripley’s point files");
}

} // namespace

std::optional<Source> readPatternFile(std::string_view text, const QString& fileName) {
    for (const char separator : {' ', ','})
        if (auto source = readProgramita(text, fileName, separator))
            return source;
    return readRipley(text, fileName);
}

} // namespace sympatry
