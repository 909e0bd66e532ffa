#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/cli/shared_flags.h"
#include "engine/functions/curve_function.h"
#include "model/analyses/registry.h"
#include "model/io/output_paths.h"
#include "model/messages.h"

#include <QFileInfo>
#include <QJsonArray>

namespace sympatry {
namespace {

/// What the first word on the command line can be.
struct Verb {
    QString name;
    QString purpose;
    std::vector<Flag> flags;
    std::function<Output(const Flags&, const Console&)> run;
    QString subject = "FILE";
};

std::vector<Verb> listVerbs() {
    std::vector<Verb> all{
        {"info", "say how a file is read", readingFlags(Needs::Points) + figureFlags(), infoCommand}};
    for (const Command& command : registry().commands)
        all.push_back({command.name, command.purpose, flagsOf(command) + figureFlags(),
                       [&command](const Flags& flags, const Console& console) {
                           return analyse(command, flags, console);
                       }});
    all.push_back({"generate", "write one simulated data set", generateFlags() + figureFlags(),
                   generateCommand, "PROCESS"});
    all.push_back({"study", "the size and power of tests on simulated data", studyFlags() + figureFlags(),
                   studyCommand, "SCENARIO"});
    all.push_back({"run",
                   "rerun a saved project: tables, figures and report",
                   {{"out", "DIR", "where to write"}, threadsFlag},
                   runCommand,
                   "PROJECT"});
    return all;
}

const std::vector<Verb>& verbs() {
    static const std::vector<Verb> all = listVerbs();
    return all;
}

template <class Choices>
QString listing(const QString& title, const Choices& choices) {
    QString text = "\n" + title + "\n";
    for (const auto& [id, name] : choicesOf(choices))
        text += "  " + id.leftJustified(15) + name + "\n";
    return text;
}

QString overview() {
    QString text =
        "Sympatry tests whether species occur together or apart more than chance would have it.\n\n"
        "  sympatry [FILE]                  open the window\n"
        "  sympatry COMMAND FILE [OPTIONS]  run one analysis without a display\n"
        "  sympatry COMMAND --help          list a command's options\n"
        "  sympatry --version\n\nCommands:\n";
    for (const Verb& command : verbs())
        text += "  " + command.name.leftJustified(15) + command.purpose + "\n";
    return text + listing("Functions, for --function:", curveFunctions()) +
           listing("Null models, for --null:", nullModels());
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
    const auto command = std::ranges::find(verbs(), first, &Verb::name);
    if (command == verbs().end())
        refuse(QString("%1 is not a command, and options go with a command. See sympatry --help.")
                   .arg(inQuotes(first)));
    const std::vector<Flag> printing{{"json", "", "print JSON"}, {"help", "", "print this help"}};
    const Flags flags(command->name, command->flags + printing, arguments.sliced(1));
    if (flags.has("help")) {
        console.out << "sympatry " << command->name << " " << command->subject
                    << " [OPTIONS]: " << command->purpose << "\n\n"
                    << flags.help();
        return;
    }
    flags.requireSafeOutputs({"save-sims", "figure"});
    if (const auto path = flags.text("save-sims"))
        requireTableEnding(*path);
    readFigureStyle(flags);
    Output output = command->run(flags, console);
    for (const QString& warning : output.warnings)
        console.errors << "Warning: " << warning << "\n";
    output.json["warnings"] = QJsonArray::fromStringList(output.warnings);
    if (flags.has("json")) {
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
           std::ranges::find(verbs(), first, &Verb::name) != verbs().end() ||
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
