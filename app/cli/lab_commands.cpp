#include "app/cli/commands.h"

#include "app/cli/read_settings.h"
#include "app/cli/shared_flags.h"
#include "engine/studies/presets.h"
#include "model/analyses/areal/areal_options.h"
#include "model/analyses/study/study_analysis.h"
#include "model/document/generation.h"
#include "model/format.h"
#include "model/io/layer_writer.h"
#include "model/io/read_source.h"
#include "model/messages.h"
#include "model/settings/common_settings.h"
#include "views/export/result_figures.h"

namespace sympatry {
namespace {

Output listing(std::span<const StudyPlan> plans) {
    Output output;
    QJsonArray all;
    for (const Generator& generator : generators()) {
        output.text += QString("%1: %2\n").arg(toQString(generator.id), toQString(generator.description));
        QJsonObject usual;
        for (const GeneratorParameter& parameter : generator.parameters({})) {
            QStringList choices;
            std::ranges::transform(parameter.choices, std::back_inserter(choices), QString::fromStdString);
            usual[toQString(parameter.id)] = choices.isEmpty()
                                                 ? QJsonValue(parameter.usual)
                                                 : choices[static_cast<qsizetype>(parameter.usual)];
            output.text += QString("    %1=%2")
                               .arg(toQString(parameter.id),
                                    usual[toQString(parameter.id)].toString(significant(parameter.usual, 4)))
                               .leftJustified(26) +
                           toQString(parameter.name) + (choices.isEmpty() ? "" : ": " + choices.join(", ")) +
                           "\n";
        }
        all.append(QJsonObject{{"name", toQString(generator.id)},
                               {"description", toQString(generator.description)},
                               {"parameters", usual}});
    }
    output.json["processes"] = all;
    QJsonArray names;
    for (const StudyPlan& plan : plans) {
        output.text += QString("%1: preset. %2\n").arg(toQString(plan.id), toQString(plan.name));
        names.append(toQString(plan.id));
    }
    output.json["presets"] = names;
    return output;
}

std::string nameIn(const Flags& flags) {
    if (flags.arguments().size() != 1)
        refuse("Name one process or scenario.", "--list");
    return flags.arguments().front().toStdString();
}

/// Choices are read first, since they decide which other parameters there are.
ParameterValues valuesIn(const Flags& flags, const Generator& generator) {
    ParameterValues values;
    QStringList left = flags.texts("set");
    for (qsizetype before = 0; std::exchange(before, left.size()) != left.size();) {
        left.removeIf([&](const QString& entry) {
            const std::string id = entry.section('=', 0, 0).toStdString();
            const QString text = entry.section('=', 1);
            const std::vector<GeneratorParameter> parameters = generator.parameters(values);
            const auto parameter = std::ranges::find(parameters, id, &GeneratorParameter::id);
            if (parameter == parameters.end())
                return false;
            const auto choice = std::ranges::find(parameter->choices, text.toStdString());
            if (!parameter->choices.empty() && choice == parameter->choices.end())
                refuse(QString("%1 has no choice %2.").arg(toQString(id), inQuotes(text)), "--list");
            values[id] = parameter->choices.empty()
                             ? flagNumber("set", text)
                             : static_cast<double>(choice - parameter->choices.begin());
            return true;
        });
    }
    // The generator refuses these, naming the parameters that it has.
    for (const QString& entry : left)
        values[entry.section('=', 0, 0).toStdString()] = 0;
    return values;
}

std::shared_ptr<const DataSet> baseIn(const Flags& flags, const Generator& generator) {
    const bool relabels = generator.family == Generator::Family::Relabelling;
    if (!flags.has("on") && relabels)
        refuse("Relabelling works on the places of real points.", "--on");
    if (!flags.has("on"))
        return nullptr;
    auto data = makeDataSet(readSource(*flags.text("on")));
    if (data->units ? generator.family != Generator::Family::Areas : !relabels)
        refuse(
            "--on takes polygons for an areal scenario, or points for relabel, and goes with nothing else.");
    return data;
}

StudyPlan planIn(const Flags& flags) {
    if (const auto preset = std::ranges::find(presets(), nameIn(flags), &StudyPlan::id);
        preset != presets().end()) {
        if (flags.has("set") || flags.has("sweep") || (flags.has("on") && !preset->needsMap))
            refuse("A preset has its parameters fixed. To change them, study its scenario by name.",
                   "--list");
        return *preset;
    }
    const Generator& generator = generatorCalled(nameIn(flags));
    std::vector<Sweep> sweeps;
    for (const QString& sweep : flags.texts("sweep"))
        sweeps.push_back({sweep.section('=', 0, 0).toStdString(), flagRange("sweep", sweep.section('=', 1))});
    return sweptPlan(generator, valuesIn(flags, generator), sweeps);
}

} // namespace

Output generateCommand(const Flags& flags, const Console& /*console*/) {
    if (flags.has("list"))
        return listing({});
    const Generator& generator = generatorCalled(nameIn(flags));
    const auto path = flags.text("out");
    if (!path)
        refuse("Say where to write with --out FILE: .csv for a table, or .gpkg for a GIS layer.");
    flags.requireSafeOutputs({"out", "figure"});
    requireDataEnding(*path);
    const Settings settings = readChance(flags);
    const Opened made =
        generate({generator.id, valuesIn(flags, generator), settings.seed, baseIn(flags, generator)});
    const DataSet& data = *made.data;
    if (data.units && !path->endsWith(".gpkg", Qt::CaseInsensitive))
        refuse("Polygons are written as a GeoPackage. Give --out the ending .gpkg.");
    saveData(data, *path);
    Output output{{{"process", toQString(generator.id)},
                   {"seed", static_cast<qint64>(settings.seed)},
                   {data.units ? "units" : "points", static_cast<qint64>(data.pattern.size())}},
                  QString("Wrote %1.\n").arg(data.countOf(data.pattern.size())),
                  data.warnings.texts() +
                      writeFigure([&] { return std::vector{mapOf(made.data, made.settings)}; }, flags)};
    if (data.units)
        output.json["positives"] = static_cast<qint64>(data.pointsIn(made.settings[positiveUnits]->rows));
    else
        output.json["counts"] = toJsonNumbers(data.classSizes);
    if (const auto& window = made.settings.scope.window)
        output.json["window"] = QJsonArray{window->bounds().low.x, window->bounds().low.y,
                                           window->bounds().high.x, window->bounds().high.y};
    return output;
}

Output studyCommand(const Flags& flags, const Console& console) {
    if (flags.has("list"))
        return listing(presets());
    StudyPlan plan = planIn(flags);
    plan.trials = flags.count("trials", 1, 10'000'000).value_or(plan.trials);
    plan.simulations = flags.count("sims", 0, 100'000).value_or(plan.simulations);
    if (const auto radii = flags.text("r"))
        plan.radii = flagRange("r", *radii);
    if (flags.has("tests")) {
        plan.tests.clear();
        for (const QString& id : flags.list("tests")) {
            const auto found = std::ranges::find(trialTests, id.toStdString(), &Choice<TrialTest>::id);
            if (found == trialTests.end())
                refuse(QString("There is no test %1.").arg(inQuotes(id)), "sympatry study --help");
            plan.tests.push_back(found->kind);
        }
    }
    const Settings settings = readChance(flags);
    return outputOf(
        resultOf(studyJob(plan, baseDataOf(baseIn(flags, generatorCalled(plan.cases.front().generator))),
                          settings),
                 flags, console),
        flags);
}

std::vector<Flag> generateFlags() {
    return std::vector<Flag>{
               {"list", "", "list the names and their parameters"},
               {.name = "set",
                .value = "NAME=VALUE",
                .meaning = "a parameter; may be repeated",
                .mayRepeat = true},
               {.name = "on",
                .value = "FILE",
                .meaning = "the polygons to draw from in place of the grid, or the points to relabel",
                .namesInput = true},
               {"out", "PATH", "where to write"}} +
           seedOption.flags();
}

std::vector<Flag> studyFlags() {
    const std::vector<Flag> own{
        {"list", "", "list the names and their parameters"},
        {.name = "set", .value = "NAME=VALUE", .meaning = "a parameter; may be repeated", .mayRepeat = true},
        {.name = "on",
         .value = "FILE",
         .meaning = "the polygons to draw from in place of the grid, or the points to relabel",
         .namesInput = true},
        {.name = "sweep",
         .value = "NAME=MIN:MAX:COUNT",
         .meaning = "run a range, or a list A,B,C, of a parameter; may be given twice",
         .mayRepeat = true},
        {"tests", "A,B", "the tests (default: those of the scenario)", choicesOf(trialTests)},
        {"trials", "N", "data sets for each case (default: 1000, or the preset's)"},
        {"r", "A,B,C|MIN:MAX:COUNT", "for areas: the radii"},
        {"sims", "N", "simulations in each trial (default: 199, or the preset's)"}};
    return own + seedOption.flags() + levelOption.flags() + std::vector{threadsFlag, saveSimulationsFlag};
}

} // namespace sympatry
