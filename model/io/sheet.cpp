#include "model/io/sheet.h"

#include "model/data/numbers.h"
#include "model/io/delimited_text.h"
#include "model/io/files.h"
#include "model/io/zip_archive.h"
#include "model/messages.h"

#include <set>

namespace sympatry {
namespace {

constexpr std::size_t mostColumns = 1 << 14;

[[noreturn]] void refuseSize(const QString& fileName) {
    refuse(QString("%1 unpacks to more than 1 GB. Save the sheet that you need as CSV.").arg(fileName));
}

} // namespace

// A small file can repeat one long text, or one row, without end.
void Sheet::spend(double bytes) {
    m_bytes += bytes;
    if (m_bytes > largestFile)
        refuseSize(m_fileName);
}

void Sheet::set(std::size_t row, std::size_t column, const QString& text) {
    QString shown = text.normalized(QString::NormalizationForm_C).replace("\r\n", "\n");
    for (QChar& character : shown)
        if (character.isSpace() || character.isNull())
            character = ' ';
    const QByteArray bytes = shown.trimmed().toUtf8();
    if (bytes.isEmpty())
        return;
    if (row >= Table::mostRows || column >= mostColumns)
        refuseSize(m_fileName);
    spend(static_cast<double>(bytes.size() + 64));
    m_rows[row].push_back({column, bytes});
}

void Sheet::mergeDown(std::size_t firstRow, std::size_t lastRow, std::size_t column) {
    const auto top = m_rows.find(firstRow);
    if (top == m_rows.end())
        return;
    const auto merged = std::ranges::find(top->second, column, &Cell::column);
    // A heading that spans the rows of a header is no value of theirs.
    const bool isData = std::ranges::any_of(
        top->second, [](const Cell& cell) { return looksLikeNumber(cell.text.toStdString()); });
    if (merged == top->second.end() || !isData)
        return;
    for (auto row = std::next(top); row != m_rows.end() && row->first <= lastRow; ++row) {
        spend(static_cast<double>(merged->text.size() + 64));
        if (std::ranges::count(row->second, column, &Cell::column) == 0)
            row->second.push_back(*merged);
    }
}

Source Sheet::source() const {
    std::set<std::size_t> used;
    for (const auto& [number, cells] : m_rows)
        for (const Cell& cell : cells)
            used.insert(cell.column);
    // Empty columns keep their place, unless a stray note far to the right has made thousands of them.
    constexpr std::size_t longestGap = 20;
    std::map<std::size_t, std::size_t> placeOf;
    std::size_t width = 0;
    std::size_t next = 0;
    for (const std::size_t column : used) {
        width += column - next <= longestGap ? column - next : 0;
        placeOf[column] = width++;
        next = column + 1;
    }
    if (m_bytes + static_cast<double>(width) * static_cast<double>(m_rows.size()) > largestFile)
        refuseSize(m_fileName);

    QByteArray text;
    std::size_t line = 0;
    for (const auto& [number, cells] : m_rows) {
        // Empty rows keep their place, so that messages name the right row.
        text.append(static_cast<qsizetype>(number - std::exchange(line, number)), '\n');
        QByteArrayList fields(static_cast<qsizetype>(width));
        for (const Cell& cell : cells)
            fields[static_cast<qsizetype>(placeOf[cell.column])] =
                '"' + QByteArray(cell.text).replace('"', "\"\"") + '"';
        text += fields.join('\t');
    }
    return readCells({text.constData(), static_cast<std::size_t>(text.size())}, m_fileName);
}

QString shownNumber(double number) {
    return exactText(QString::number(number, 'g', 15).toDouble());
}

void requireModestWorkbook(const ZipArchive& archive) {
    if (archive.unpackedSize(archive.names()) > 1e9)
        refuseSize(archive.fileName());
}

} // namespace sympatry
