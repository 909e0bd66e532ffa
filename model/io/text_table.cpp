#include "model/io/text_table.h"

#include "model/data/numbers.h"
#include "model/io/files.h"
#include "model/io/output_paths.h"

#include <QHash>
#include <QRegularExpression>

#include <utility>

namespace sympatry {

QString delimited(const TextTable& table, QChar separator) {
    QString text;
    for (QStringList row : table) {
        for (QString& cell : row) {
            if (!cell.isEmpty() && QStringView(u"=+-@").contains(cell.front()) &&
                !parseNumber(cell.toStdString()))
                cell.prepend('\'');
            if (cell.contains(separator) || cell.contains('"') || cell.contains('\n'))
                cell = '"' + cell.replace('"', "\"\"") + '"';
        }
        text += row.join(separator) + '\n';
    }
    return text;
}

QChar separatorFor(const QString& path) {
    return path.endsWith(".tsv", Qt::CaseInsensitive) || path.endsWith(".txt", Qt::CaseInsensitive) ? u'\t'
                                                                                                    : u',';
}

void saveTable(const TextTable& table, const QString& path) {
    requireTableEnding(path);
    const QString text = delimited(table, separatorFor(path));
    const QByteArray bytes = text.toUtf8();
    // Without the mark, Excel reads accents in a legacy code page.
    writeFile(path, bytes.size() == text.size() ? bytes : "\xef\xbb\xbf" + bytes);
}

QString aligned(const TextTable& table) {
    QList<qsizetype> widths;
    for (const QStringList& row : table) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    }
    QString text;
    for (const QStringList& row : table) {
        for (qsizetype i = 0; i < row.size(); ++i)
            text += i == 0 ? row[i].leftJustified(widths[i]) : row[i].rightJustified(widths[i] + 2);
        text += '\n';
    }
    return text;
}

QString asLatex(const TextTable& table) {
    static const QHash<QChar, QString> special{{u'\\', "\\textbackslash{}"},
                                               {u'~', "\\textasciitilde{}"},
                                               {u'^', "\\textasciicircum{}"},
                                               {u'<', "$<$"},
                                               {u'>', "$>$"},
                                               {u'|', "$|$"},
                                               {u'−', "$-$"},
                                               {u'δ', "$\\delta$"},
                                               {u'ξ', "$\\xi$"},
                                               {u'χ', "$\\chi$"},
                                               {u'²', "$^2$"},
                                               {u'→', "$\\rightarrow$"},
                                               {u'[', "{[}"},
                                               {u'\n', " "}};
    QStringList lines;
    for (QStringList row : table) {
        for (QString& cell : row)
            for (const QChar character : std::exchange(cell, {}))
                cell += QStringView(u"&%$#_{}").contains(character) ? "\\" + QString(character)
                                                                    : special.value(character, character);
        lines << row.join(" & ") + " \\\\";
    }
    lines.insert(1, "\\hline");
    return "\\begin{tabular}{l" + QString(table.front().size() - 1, 'r') + "}\n\\hline\n" + lines.join('\n') +
           "\n\\hline\n\\end{tabular}\n";
}

QString asMarkdown(const TextTable& table) {
    static const QRegularExpression special(R"(([\\`*_\[\]<>|&~]))");
    QStringList lines;
    for (QStringList row : table)
        lines << "| " + row.replaceInStrings(special, R"(\\1)").join(" | ").replace('\n', ' ') + " |";
    lines.insert(1, "| :-- |" + QString(" --: |").repeated(table.front().size() - 1));
    return lines.join('\n') + '\n';
}

} // namespace sympatry
