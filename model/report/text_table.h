#pragma once

#include <QStringList>

namespace sympatry {

/// Rows of cells, the headings first.
using TextTable = QList<QStringList>;

/// How saved tables write an undefined value.
inline const QString missingText = "NA";

/// CSV or TSV. Text that a spreadsheet would run as a formula gets a leading apostrophe.
QString delimited(const TextTable& table, QChar separator);

/// A tab for .tsv and .txt, otherwise a comma.
QChar separatorFor(const QString& path);
void saveTable(const TextTable& table, const QString& path);

/// A number to five significant digits, or three if small, and n/a for a missing one. Other text stays.
QString forReading(const QString& cell);
/// The first `verbatimColumns` hold names or places, and stay as they are.
TextTable forReading(TextTable table, qsizetype verbatimColumns = 0);

/// In columns, for a terminal.
QString aligned(const TextTable& table);

/// These two round numbers for reading, and keep text from being taken for markup.
QString asLatex(const TextTable& table, qsizetype verbatimColumns);
QString asMarkdown(const TextTable& table, qsizetype verbatimColumns);

/// Only the columns with these headings.
TextTable columnsOf(const TextTable& table, const QStringList& headings);

} // namespace sympatry
