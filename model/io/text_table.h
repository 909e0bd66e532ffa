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

/// In columns, for a terminal.
QString aligned(const TextTable& table);

/// These two keep text from being taken for markup.
QString asLatex(const TextTable& table);
QString asMarkdown(const TextTable& table);

} // namespace sympatry
