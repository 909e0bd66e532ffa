#include "app/cli/commands.h"

#include "app/cli/read_settings.h"
#include "model/io/output_paths.h"
#include "model/messages.h"
#include "model/project/rerun.h"
#include "model/report/import_report.h"
#include "model/report/info_report.h"
#include "model/run/cautions.h"
#include "model/run/marks.h"
#include "model/settings/habitat_settings.h"
#include "views/export/figure_file.h"
#include "views/export/report.h"
#include "views/export/result_figures.h"

#include <QJsonArray>
#include <QScopeGuard>

#include <future>

namespace sympatry {

std::shared_ptr<const Result> resultOf(const Job& job, const Flags& flags, const Console& console) {
    const auto clear = qScopeGuard([&] {
        if (console.showsProgress)
            console.errors << "\r" << QString(40, ' ') << "\r" << Qt::flush;
    });
    const auto notice = std::make_shared<std::promise<QString>>();
    std::future<QString> toPrint = notice->get_future();
    const auto noting = [job, notice](const std::stop_token& stop) {
        Prepared prepared = job(stop);
        notice->set_value(prepared.notice);
        return prepared;
    };
    return runToEnd(noting, flags.threads(), [&](std::size_t done, std::size_t all) {
        if (toPrint.valid() && toPrint.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
            if (const QString text = toPrint.get(); !text.isEmpty())
                console.errors << text << Qt::endl;
        if (console.showsProgress && all > 0)
            console.errors << "\r" << done << " of " << all << Qt::flush;
    });
}

Output outputOf(const std::shared_ptr<const Result>& result, const Flags& flags) {
    if (const auto path = flags.text("save-sims"))
        saveReplicates(*result, *path);
    Output output{.warnings =
                      result->cautions.texts() + writeFigure([&] { return figuresOf(*result); }, flags)};
    if (flags.has("json"))
        output.json = result->json();
    else
        output.text = result->text() + "\n" + result->verdict().text() + "\n";
    return output;
}

FigureStyle readFigureStyle(const Flags& flags) {
    FigureStyle style{.widthMm = flags.number("width-mm").value_or(180),
                      .dpi = static_cast<int>(flags.count("dpi", 300, 1200).value_or(300)),
                      .greyscale = flags.has("greyscale"),
                      .italics = flags.has("italics"),
                      .hasTitles = !flags.has("no-title"),
                      .hasPointwiseBand = !flags.has("no-pointwise")};
    if (style.widthMm < 40 || style.widthMm > 1000)
        refuse("--width-mm takes a width from 40 to 1000.");
    if (const auto path = flags.text("figure"))
        requireFigurePath(*path);
    else if (flags.has("width-mm") || flags.has("dpi") || style.greyscale || style.italics ||
             !style.hasTitles || !style.hasPointwiseBand)
        refuse("--width-mm, --dpi, --greyscale, --italics, --no-title and --no-pointwise go with --figure.");
    style.textPoints = style.widthMm < 110 ? 8 : 9;
    return style;
}

QStringList writeFigure(const std::function<std::vector<Figure>()>& figures, const Flags& flags) {
    const auto path = flags.text("figure");
    if (!path)
        return {};
    const std::vector<Figure> all = figures();
    if (all.empty())
        return {"This result has no figure, so none was written."};
    const FigureStyle style = readFigureStyle(flags);
    const Drawing sheet = layOutSheet(std::span(all).first(1), style);
    saveFigure(sheet, all.front().title, style.dpi, *path);
    if (sheet.notice.isEmpty())
        return {};
    return {sheet.notice};
}

Output runCommand(const Flags& flags, const Console& /*console*/) {
    const auto folder = flags.text("out");
    if (flags.files().size() != 1 || !folder)
        refuse("Name one project, and a folder for its results: sympatry run PROJECT --out DIR");
    requireWritableFolder(*folder);
    const Project project = readProject(flags.files().front());
    const std::vector<Rerun> reruns = rerun(project, flags.threads());
    const QStringList files = saveEverything(project, reruns, *folder);
    Output output;
    QJsonArray results;
    for (const Rerun& each : reruns) {
        const QString verdict = each.result ? each.verdicts().front().text() : "Not run: " + each.problem;
        results.append(
            QJsonObject{{"name", each.name},
                        {"title", each.title},
                        {"verdict", verdict},
                        {"matches_saved", each.matches ? QJsonValue(*each.matches) : QJsonValue()}});
        output.text += each.name + (each.matches == true ? " (as saved): " : ": ") + verdict + "\n";
        if (each.matches == false)
            output.warnings << each.name + " differs from the result saved in the project, which another "
                                           "version of Sympatry may have made.";
    }
    output.json = {{"results", results}, {"files", QJsonArray::fromStringList(files)}};
    output.text += QString("Wrote %1.\n").arg(counted(static_cast<std::size_t>(files.size()), "file"));
    return output;
}

Output infoCommand(const Flags& flags, const Console& /*console*/) {
    const auto data = readData(flags);
    const Settings settings = readScope(flags, *data);
    const QStringList notices = writeFigure(
        [&] {
            const auto mark = flags.text("mark");
            return std::vector{
                mapOf(data,
                      Settings(settings).set(shownLayer,
                                             data->habitat.empty() ? QString() : data->habitat.back().name()),
                      {.sizes = mark ? sizesOf(data, Settings().set(markColumn, *mark)) : nullptr})};
        },
        flags);
    if (data->units)
        return {unitInfoJson(*data), unitInfoText(*data) + "\n" + importReport(*data, {}).text + "\n",
                data->warnings.texts() + notices};
    const auto scope = makeScope(data, settings.scope);
    return {infoJson(*scope),
            infoText(*scope) + "\n" +
                importReport(*data, {settings.scope.classes, settings.scope.window, true,
                                     settings.scope.plotWindows, settings.scope.onlyPlot})
                    .text +
                "\n",
            data->warnings.texts() + scope->warnings + windowCautions(*scope).texts()};
}

} // namespace sympatry
