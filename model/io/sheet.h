#pragma once

#include "model/data/source.h"

#include <map>

namespace sympatry {

class ZipArchive;

/// The cells of a sheet as the user sees them, on the way to a table.
class Sheet {
public:
    explicit Sheet(QString fileName) : m_fileName(std::move(fileName)) {}

    /// From 0, and within a row from left to right. Throws InputError once the sheet is too large.
    void set(std::size_t row, std::size_t column, const QString& text);
    /// A cell that is merged with those under it stands in each of those rows.
    void mergeDown(std::size_t firstRow, std::size_t lastRow, std::size_t column);

    /// Titles and the header are found as in a text table.
    Source source() const;

private:
    struct Cell {
        std::size_t column;
        QByteArray text;
    };

    void spend(double bytes);

    QString m_fileName;
    std::map<std::size_t, std::vector<Cell>> m_rows;
    double m_bytes = 0;
};

/// To 15 digits, as spreadsheets show a number: 1.1, and not 1.1000000000000001.
QString shownNumber(double number);

/// Throws InputError if the workbook unpacks to more than 1 GB.
void requireModestWorkbook(const ZipArchive& archive);

} // namespace sympatry
