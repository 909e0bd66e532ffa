#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/cli/read_settings.h"
#include "model/analysis/areal_analysis.h"
#include "model/analysis/fit_analysis.h"
#include "model/analysis/grid_analysis.h"
#include "model/analysis/local_analysis.h"
#include "model/analysis/mean_distance_analysis.h"
#include "model/analysis/mrpp_analysis.h"
#include "model/analysis/mrpp_pairs.h"
#include "model/analysis/table_analysis.h"
#include "model/io/output_paths.h"
#include "model/messages.h"
#include "model/report/import_report.h"
#include "model/report/info_report.h"
#include "views/export/result_figures.h"

#include <QFileInfo>
#include <QJsonArray>

namespace sympatry {
namespace {

struct Command {
    QString name;
    QString purpose;
    QStringList options;
    Output (*run)(const Options&, const Console&);
    QString subject = "FILE";
};

Output info(const Options& options, const Console& /*console*/) {
    const auto data = readData(options);
    const Settings settings = readSettings(options, *data);
    const QStringList notices = writeFigure([&] { return std::vector{mapOf(data, settings)}; }, options);
    if (data->units)
        return {unitInfoJson(*data), unitInfoText(*data) + "\n" + importReport(*data, {}).text + "\n",
                data->warnings + notices};
    const auto study = makeStudy(data, settings.study);
    return {infoJson(*study),
            infoText(*study) + "\n" +
                importReport(*data, {settings.study.classes, study->window, true}).text + "\n",
            study->warnings + study->windowWarnings()};
}

template <Job (*makeJob)(std::shared_ptr<const DataSet>, const Settings&)>
Output simulate(const Options& options, const Console& console) {
    const auto data = readData(options);
    const Settings settings = readSettings(options, *data);
    Output output = outputOf(resultOf(makeJob(data, settings), options, console), options);
    if (settings.groups.pairs) {
        const auto pairs = resultOf(mrppPairsJob(data, settings), options, console);
        output.json["pairs"] = pairs->json()["pairs"];
        output.text += "\n" + pairs->text() + "\n" + pairs->verdict() + "\n";
    }
    return output;
}

Output curve(const Options& options, const Console& console) {
    return options.has("all-pairs") ? simulate<gridJob>(options, console)
                                    : simulate<curveJob>(options, console);
}

const std::vector<Command>& commands() {
    static const QStringList reading{
        "x",          "y",          "class",      "date-part",  "count",      "merge-labels",
        "pool-below", "hide-below", "coincident", "jitter",     "seed",       "layer",
        "lonlat",     "planar",     "keep",       "where",      "window",     "clip",
        "distance",   "azimuth",    "decimal",    "as-written", "all-layers", "encoding"};
    static const QStringList simulating =
        reading + QStringList{"null", "bandwidth", "restrict", "restrict-region",
                              "sims", "alpha",     "threads",  "save-sims"};
    static const std::vector<Command> all{
        {"info", "say how a file is read", reading, info},
        {"nnct", "the neighbour table and its tests", simulating + QStringList{"neighbours", "radius"},
         simulate<tableJob>},
        {"curve", "a distance function with its envelopes",
         simulating + QStringList{"function", "from", "to", "all-pairs", "r", "correction"}, curve},
        {"clark-evans", "the mean nearest-neighbour distance and its test",
         simulating + QStringList{"from", "to", "tail"}, simulate<meanDistanceJob>},
        {"fit", "fit a cluster process or a trend",
         reading + QStringList{"from", "model", "quadrats", "alpha", "threads"}, simulate<fitJob>},
        {"local", "the co-location quotient at each point of a class",
         reading + QStringList{"from", "to", "neighbours", "radius", "alpha", "threads"}, simulate<localJob>},
        {"areal",
         "whether some polygons are clustered, and at what distance",
         {"layer",           "encoding", "lonlat", "planar",  "where",     "join",     "key",
          "positive",        "r",        "test",   "centres", "csr-tests", "null",     "restrict",
          "restrict-region", "sims",     "seed",   "alpha",   "threads",   "save-sims"},
         simulate<arealJob>},
        {"mrpp", "whether whole groups occupy space differently",
         simulating + QStringList{"responses", "no-location", "minkowski", "location-power", "z", "network",
                                  "snap", "strata", "pairs"},
         simulate<mrppJob>},
        {"generate",
         "write one simulated data set",
         {"list", "set", "on", "out", "seed"},
         generateCommand,
         "PROCESS"},
        {"study",
         "the size and power of tests on simulated data",
         {"list", "set", "on", "sweep", "tests", "trials", "sims", "seed", "alpha", "threads", "save-sims"},
         studyCommand,
         "SCENARIO"},
        {"run",
         "rerun a saved project: tables, figures and report",
         {"out", "threads"},
         runCommand,
         "PROJECT"},
    };
    return all;
}

QString overview() {
    QString text =
        "Sympatry tests whether species occur together or apart more than chance would have it.\n\n"
        "  sympatry [FILE]                  open the window\n"
        "  sympatry COMMAND FILE [OPTIONS]  run one analysis without a display\n"
        "  sympatry COMMAND --help          list a command's options\n"
        "  sympatry --version\n\nCommands:\n";
    for (const Command& command : commands())
        text += "  " + command.name.leftJustified(13) + command.purpose + "\n";
    return text;
}

void run(const QStringList& arguments, const Console& console) {
    const QString& first = arguments.front();
    if (first == "--help" || first == "-h" || first == "help") {
        console.out << overview();
        return;
    }
    if (first == "--version") {
        console.out << "Sympatry " SYMPATRY_VERSION "\n";
        return;
    }
    const auto command = std::ranges::find(commands(), first, &Command::name);
    if (command == commands().end())
        refuse(QString("%1 is not a command, and options go with a command. See sympatry --help.")
                   .arg(inQuotes(first)));
    const QStringList drawing = command->name == "run"
                                    ? QStringList()
                                    : QStringList{"figure", "width-mm", "dpi", "greyscale", "italics"};
    const Options options(command->name, command->options + drawing, arguments.sliced(1));
    if (options.has("help")) {
        console.out << "sympatry " << command->name << " " << command->subject
                    << " [OPTIONS]: " << command->purpose << "\n\n"
                    << options.help();
        return;
    }
    options.requireSafeOutputs({"save-sims", "figure"});
    if (const auto path = options.text("save-sims"))
        requireTableEnding(*path);
    readFigureStyle(options);
    Output output = command->run(options, console);
    for (const QString& warning : output.warnings)
        console.errors << "Warning: " << warning << "\n";
    output.json["warnings"] = QJsonArray::fromStringList(output.warnings);
    if (options.has("json")) {
        writeJson(console.out, output.json);
        console.out << "\n";
    } else {
        console.out << output.text;
    }
}

} // namespace

bool isCommandLine(const QStringList& arguments) {
    if (arguments.isEmpty())
        return false;
    const QString& first = arguments.front();
    const bool isMistypedCommand = arguments.size() > 1 && !first.contains('.') && !QFileInfo::exists(first);
    return first == "help" || isMistypedCommand ||
           std::ranges::find(commands(), first, &Command::name) != commands().end() ||
           std::ranges::any_of(arguments, [](const QString& argument) { return argument.startsWith('-'); });
}

int runCommandLine(const QStringList& arguments, const Console& console) {
    int status = 0;
    try {
        run(arguments, console);
    } catch (const SettingError& error) {
        console.errors << "Error: " << QString(error.what()) << " See " << error.options() << ".\n";
        status = 2;
    } catch (const std::exception& error) {
        console.errors << "Error: " << currentErrorMessage() << "\n";
        status = dynamic_cast<const InputError*>(&error) ? 2 : 1;
    }
    console.out.flush();
    if (status == 0 && console.out.status() != QTextStream::Ok) {
        console.errors << "Error: the result could not be written in full. Make room on the disk.\n";
        status = 1;
    }
    console.errors.flush();
    return status;
}

bool drawsFigures(const QStringList& arguments) {
    return arguments.front() == "run" || !arguments.filter("-figure").isEmpty();
}

} // namespace sympatry
