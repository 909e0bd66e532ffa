#pragma once

#include <QStringList>

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sympatry {

/// One flag for each row of a table.
using RowMask = std::vector<bool>;

/// The cells of one column as UTF-8 text, packed end to end.
class Column {
public:
    explicit Column(QString name) : m_name(std::move(name)) {}

    const QString& name() const { return m_name; }
    std::size_t size() const { return m_ends.size(); }
    std::string_view at(std::size_t row) const {
        const std::size_t begin = row == 0 ? 0 : m_ends[row - 1];
        return std::string_view(m_text).substr(begin, m_ends[row] - begin);
    }

    void append(std::string_view cell) {
        m_text += cell;
        m_ends.push_back(static_cast<std::uint32_t>(m_text.size()));
    }

private:
    QString m_name;
    std::string m_text;
    std::vector<std::uint32_t> m_ends;
};

/// The rows of a file, before any meaning is given to them.
struct Table {
    static constexpr std::size_t mostRows = 10'000'000;

    QString fileName;
    std::vector<Column> columns;
    /// Where each row stands in the file, and what such a place is called.
    std::vector<std::uint32_t> places;
    QString placeName = "line";
    /// For a table stacked from several files: the first row of each, and its name.
    std::map<std::size_t, QString> origins;
    /// Whether the later origins only add the recruits of another census, and so are no classes.
    bool isJoined = false;
    bool hasHeader = true;
    /// Set where the file's form says that a lone comma in a number is a decimal mark.
    bool commasAreDecimal = false;
    /// By column name, from a row of units under the headings.
    std::map<QString, QString> units;

    std::size_t rowCount() const { return places.size(); }
    QStringList columnNames() const;
    /// "trees.csv, line 12"
    QString locate(std::size_t row) const;

    /// "line 3, 9, 12", cut short if long.
    QString placesText(std::span<const std::uint32_t> some) const;

    /// For one more row. Throws InputError beyond the limits.
    void requireRoom() const;
    /// Gives blank and repeated names a name of their own.
    void addColumn(const QString& name);

    /// Cells beyond the last column are dropped, and missing ones are blank.
    void appendRow(const QStringList& cells);
    /// Ignores case when no name matches exactly.
    const Column* find(const QString& name) const;
    /// Throws an error that lists the columns there are.
    const Column& column(const QString& name) const;
};

/// Blank, NA in one of its usual spellings, or a spreadsheet's error.
bool isMissing(std::string_view cell);
/// Such as #REF! or #NAME?, in any language.
bool isErrorValue(std::string_view cell);

/// Empty if all are missing.
std::string_view firstValueOf(const Column& column);
/// In order of appearance, and no more than `enough`. An empty mask stands for all rows.
QStringList distinctValuesOf(const Column& column, qsizetype enough, const RowMask& rows = {});

} // namespace sympatry
