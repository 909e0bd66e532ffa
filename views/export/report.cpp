#include "views/export/report.h"

#include "model/io/files.h"
#include "model/io/output_paths.h"
#include "model/messages.h"
#include "model/report/import_report.h"
#include "model/report/info_report.h"
#include "model/run/cautions.h"
#include "model/run/scope.h"
#include "views/export/figure_file.h"
#include "views/export/result_figures.h"
#include "views/export/text_figures.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QDir>
#include <QJsonDocument>
#include <QPdfWriter>
#include <QTextDocument>
#include <QUrl>

namespace sympatry {
namespace {

QString tagged(const QString& tag, const QString& text) {
    return "<" + tag + ">" + text.toHtmlEscaped() + "</" + tag.section(' ', 0, 0) + ">\n";
}

/// Builds the report's HTML, in the subset that Qt can also print.
class ReportHtml {
public:
    /// Gives the address of a picture.
    using Pictures = std::function<QString(const Drawing&)>;

    ReportHtml(const Project& project, Pictures pictures)
        : m_project(project), m_pictures(std::move(pictures)), m_style(project.figureStyle) {
        m_style.widthMm = 165;
        m_style.textPoints = 9;
        m_style.heightMm.reset();
    }

    QString html(std::span<const Rerun> reruns, const QString& bodyStyle = {}) {
        const DataSet& data = *m_project.state.data;
        m_html = R"(<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">)" +
                 tagged("title", "Sympatry report: " + data.fileName()) + "<style>body { " + bodyStyle +
                 " } "
                 "table { border-collapse: collapse } td, th { padding: 2px 7px; border-bottom: 1px solid "
                 "#ccc } .small { font-size: small }</style></head><body>\n" +
                 tagged("h1", data.fileName());
        addData();
        const Rerun* before = nullptr;
        for (const Rerun& each : reruns) {
            const bool isOtherPage = !before || before->title != each.title || before->data != each.data;
            before = &each;
            if (isOtherPage) {
                m_html += tagged("h2", each.title);
                m_warnedOnPage = {};
            }
            if (isOtherPage && each.data != m_project.state.data)
                m_html +=
                    tagged("p", "The file was read in another way for this. " +
                                    importReport(*each.data, {}).text.section('\n', 0, 1).replace('\n', ' '));
            if (each.jointVerdict)
                addVerdict(*each.jointVerdict);
            if (each.result)
                addResult(each);
            else
                m_html += tagged("p", "Not run: " + each.problem);
        }
        return m_html + "</body></html>\n";
    }

private:
    void addData() {
        const auto& data = m_project.state.data;
        const Settings& settings = m_project.state.settings;
        m_html += tagged("h2", "Data");
        for (const QString& line : importReport(*data, settings.scope).text.split('\n'))
            m_html += tagged("p", line);
        if (!data->units) {
            m_html += tagged("p", (settings.scope.window ? "Window: " : "Bounding box: ") +
                                      windowText(*windowOf(*data, settings.scope), data->frame.unit) + ".");
            const PointTally tally = tallyOf(*data, settings.scope);
            ResultTable classes{"classes", {{"Class"}, {"Points"}, {"In the window"}}};
            for (qsizetype label = 0; label < data->classNames.size(); ++label)
                classes.add({data->classNames[label], data->classSizes[label], tally.classSizes[label]});
            addTable(tally.classSizes == data->classSizes ? classes.only({"Class", "Points"}) : classes);
        }
        addFigure(mapOf(data, settings));
    }

    void addVerdict(const Verdict& verdict) {
        m_html += "<p>" + tagged("b", verdict.headline()) + verdict.detail().toHtmlEscaped() + "</p>\n";
    }

    void addResult(const Rerun& run) {
        const Result& result = *run.result;
        std::vector<Verdict> verdicts = run.verdicts();
        // A table of many pairs also has a verdict on them all.
        if (Verdict whole = result.verdict();
            std::ranges::count(verdicts, whole.headline(), &Verdict::headline) == 0)
            verdicts.push_back(std::move(whole));
        for (const Verdict& verdict : verdicts)
            addVerdict(verdict);
        addWarnings(result.cautions.pressing(), "Warning: ", m_warnedOnPage);
        for (const Figure& figure : figuresOf(result))
            addFigure(figure);
        for (const ResultTable& table : result.tables())
            addTable(table);
        addWarnings(result.cautions.ofWeight(Weight::ForTheRecord), "For the record: ", m_recorded);
        const Methods methods = result.methods();
        m_html += tagged("h3", "Methods") + tagged("p", methods.paragraph());
        for (const QString& reference : methods.references())
            m_html += tagged(R"(p class="small")", reference);
    }

    /// Leaves out those that are in `said` or in the section on the data, and adds the others to `said`.
    void addWarnings(const Cautions& warnings, const QString& lead, QStringList& said) {
        const QStringList ofData = readingCautions(*m_project.state.data).texts();
        for (const QString& text : warnings.texts()) {
            if (said.contains(text) || ofData.contains(text))
                continue;
            m_html += tagged("p", lead + text);
            said << text;
        }
    }

    void addFigure(const Figure& figure) {
        const Drawing sheet = layOutSheet({&figure, 1}, m_style);
        m_html +=
            QString(R"(<p><img src="%1" width="%2" height="%3" alt="%4"><br>)")
                .arg(m_pictures(sheet), QString::number(qRound(sheet.size.width())),
                     QString::number(qRound(sheet.size.height())), figure.title.toHtmlEscaped()) +
            tagged("i", QString("Figure %1. ").arg(++m_figures) + captionOf({&figure, 1}, m_style) +
                            (sheet.notice.isEmpty() ? "" : " Some text is left out for want of room.")) +
            "</p>\n";
    }

    /// Of a long table, rows at even steps or the first ones, and a note that says so.
    void addTable(const ResultTable& table) {
        constexpr qsizetype mostRows = 50;
        const ResultTable kept = table.brief.isEmpty() ? table : table.only(table.brief);
        const TextTable cells = kept.forReading();
        const auto isText = [&](qsizetype column) {
            return !kept.rows.empty() && kept.rows.front()[column].isText();
        };
        const bool isCurve = !kept.rows.empty() && kept.rows.front().front().number();
        const qsizetype rows = cells.size() - 1;
        const qsizetype step = isCurve && rows > mostRows ? rows / 10 : 1;
        m_html += R"(<table class="small">)";
        qsizetype shown = -1;
        for (qsizetype row = 0; row <= rows && shown < mostRows; row += step, ++shown) {
            m_html += "<tr>";
            for (qsizetype column = 0; column < cells[row].size(); ++column)
                m_html += tagged(QString(row == 0 ? "th" : "td") +
                                     (isText(column) ? R"( align="left")" : R"( align="right")"),
                                 cells[row][column]);
            m_html += "</tr>";
        }
        m_html += "</table>\n";
        if (shown < rows)
            m_html += tagged(R"(p class="small")",
                             QString("%1 of %2. The whole table can be saved from the Export menu.")
                                 .arg(countText(static_cast<std::size_t>(shown)),
                                      counted(static_cast<std::size_t>(rows), "row")));
    }

    const Project& m_project;
    Pictures m_pictures;
    FigureStyle m_style;
    QString m_html;
    QStringList m_warnedOnPage;
    QStringList m_recorded;
    int m_figures = 0;
};

} // namespace

void saveReport(const Project& project, std::span<const Rerun> reruns, const QString& path) {
    requireEnding(path, {"html", "htm", "pdf"});
    if (!path.endsWith(".pdf", Qt::CaseInsensitive)) {
        const auto inlined = [](const Drawing& sheet) {
            return "data:image/svg+xml;base64," + QString::fromLatin1(svgOf(sheet, "").toBase64());
        };
        // Not for print, where Qt would stretch the line that holds a figure too.
        const QString body = "font-family: sans-serif; max-width: 46em; margin: 2em auto; padding: 0 1em; "
                             "line-height: 1.4; background: white; color: black";
        writeFile(path, ReportHtml(project, inlined).html(reruns, body).toUtf8());
        return;
    }
    TextFigures figures;
    QTextDocument document;
    document.documentLayout()->registerHandler(QTextFormat::ImageObject, &figures);
    const QString html =
        ReportHtml(project, [&](const Drawing& sheet) { return figures.add(sheet); }).html(reruns);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle("Sympatry report");
    writer.setResolution(96);
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins({18, 18, 18, 18}, QPageLayout::Millimeter);
    document.documentLayout()->setPaintDevice(&writer);
    document.setDefaultFont(QFont("Liberation Sans", 10));
    document.setHtml(html);
    document.setPageSize(QSizeF(writer.width(), writer.height()));
    document.print(&writer);
    writeFile(path, buffer.data());
}

QStringList saveEverything(const Project& project, std::span<const Rerun> reruns, const QString& folder) {
    if (!QDir().mkpath(folder))
        refuse(QString("The folder %1 could not be made. Choose another place.")
                   .arg(QDir::toNativeSeparators(folder)),
               "--out");
    QStringList names;
    const auto pathOf = [&](const QString& name) { return QDir(folder).filePath(names.emplace_back(name)); };
    const auto save = [&](const Figure& figure, const QString& name) {
        saveFigure(layOutSheet({&figure, 1}, project.figureStyle), figure.title, project.figureStyle.dpi,
                   pathOf(name + ".pdf"));
    };
    for (const Rerun& each : reruns) {
        if (!each.result)
            continue;
        writeFile(pathOf(each.name + ".json"), numbersOf(*each.result) + '\n');
        for (const ResultTable& table : each.result->tables())
            saveTable(table.forFiles(), pathOf(each.name + "-" + table.name + ".csv"));
        int number = 0;
        for (const Figure& figure : figuresOf(*each.result))
            save(figure, each.name + "-figure" + QString::number(++number));
    }
    save(mapOf(project.state.data, project.state.settings), "map");
    saveReport(project, reruns, pathOf("report.html"));
    return names;
}

} // namespace sympatry
