#include "app/cli/commands.h"

#include "app/cli/read_settings.h"
#include "engine/studies/presets.h"
#include "model/analysis/study_analysis.h"
#include "model/document/generation.h"
#include "model/io/layer_writer.h"
#include "model/io/read_source.h"
#include "model/messages.h"
#include "model/report/format.h"
#include "views/export/result_figures.h"

namespace sympatry {
namespace {

Output listing(std::span<const StudyPlan> plans) {
    Output output;
    QJsonArray all;
    for (const Generator& generator : generators()) {
        output.text += QString("%1: %2\n").arg(toQString(generator.id), toQString(generator.description));
        QJsonObject usual;
        for (const Knob& knob : generator.knobs({})) {
            QStringList choices;
            std::ranges::transform(knob.choices, std::back_inserter(choices), QString::fromStdString);
            usual[toQString(knob.id)] =
                choices.isEmpty() ? QJsonValue(knob.usual) : choices[static_cast<qsizetype>(knob.usual)];
            output.text +=
                QString("    %1=%2")
                    .arg(toQString(knob.id), usual[toQString(knob.id)].toString(significant(knob.usual, 4)))
                    .leftJustified(26) +
                toQString(knob.name) + (choices.isEmpty() ? "" : ": " + choices.join(", ")) + "\n";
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

std::string nameIn(const Options& options) {
    if (options.arguments().size() != 1)
        refuse("Name one process or scenario.", "--list");
    return options.arguments().front().toStdString();
}

/// Choices are read first, since they decide which other parameters there are.
KnobValues valuesIn(const Options& options, const Generator& generator) {
    KnobValues values;
    QStringList left = options.texts("set");
    for (qsizetype before = 0; std::exchange(before, left.size()) != left.size();) {
        left.removeIf([&](const QString& entry) {
            const std::string id = entry.section('=', 0, 0).toStdString();
            const QString text = entry.section('=', 1);
            const std::vector<Knob> knobs = generator.knobs(values);
            const auto knob = std::ranges::find(knobs, id, &Knob::id);
            if (knob == knobs.end())
                return false;
            const auto choice = std::ranges::find(knob->choices, text.toStdString());
            if (!knob->choices.empty() && choice == knob->choices.end())
                refuse(QString("%1 has no choice %2.").arg(toQString(id), inQuotes(text)), "--list");
            values[id] = knob->choices.empty() ? optionNumber("set", text)
                                               : static_cast<double>(choice - knob->choices.begin());
            return true;
        });
    }
    // The generator refuses these, naming the parameters that it has.
    for (const QString& entry : left)
        values[entry.section('=', 0, 0).toStdString()] = 0;
    return values;
}

std::shared_ptr<const DataSet> baseIn(const Options& options, const Generator& generator) {
    const bool relabels = generator.family == Generator::Family::Relabelling;
    if (!options.has("on") && relabels)
        refuse("Relabelling works on the places of real points.", "--on");
    if (!options.has("on"))
        return nullptr;
    auto data = makeDataSet(readSource(*options.text("on")));
    if (data->units ? generator.family != Generator::Family::Areas : !relabels)
        refuse(
            "--on takes polygons for an areal scenario, or points for relabel, and goes with nothing else.");
    return data;
}

StudyPlan planIn(const Options& options) {
    if (const auto preset = std::ranges::find(presets(), nameIn(options), &StudyPlan::id);
        preset != presets().end()) {
        if (options.has("set") || options.has("sweep") || options.has("on"))
            refuse("A preset has its parameters fixed. To change them, study its scenario by name.",
                   "--list");
        return *preset;
    }
    const Generator& generator = generatorCalled(nameIn(options));
    std::vector<Sweep> sweeps;
    for (const QString& sweep : options.texts("sweep"))
        sweeps.push_back({sweep.section('=', 0, 0).toStdString(), readRange("sweep", sweep.section('=', 1))});
    return sweptPlan(generator, valuesIn(options, generator), sweeps);
}

} // namespace

Output generateCommand(const Options& options, const Console& /*console*/) {
    if (options.has("list"))
        return listing({});
    const Generator& generator = generatorCalled(nameIn(options));
    const auto path = options.text("out");
    if (!path)
        refuse("Say where to write with --out FILE: .csv for a table, or .gpkg for a GIS layer.");
    options.requireSafeOutputs({"out", "figure"});
    requireDataEnding(*path);
    Settings settings;
    readChance(options, settings);
    const Opened made =
        generate({generator.id, valuesIn(options, generator), settings.seed, baseIn(options, generator)});
    const DataSet& data = *made.data;
    if (data.units && !path->endsWith(".gpkg", Qt::CaseInsensitive))
        refuse("Polygons are written as a GeoPackage. Give --out the ending .gpkg.");
    saveData(data, *path);
    Output output{{{"process", toQString(generator.id)},
                   {"seed", static_cast<qint64>(settings.seed)},
                   {data.units ? "units" : "points", static_cast<qint64>(data.pattern.size())}},
                  QString("Wrote %1.\n").arg(data.countOf(data.pattern.size())),
                  data.warnings +
                      writeFigure([&] { return std::vector{mapOf(made.data, made.settings)}; }, options)};
    if (data.units)
        output.json["positives"] = static_cast<qint64>(data.pointsIn(made.settings.areas.positives->rows));
    else
        output.json["counts"] = toJsonNumbers(data.classSizes);
    if (const auto& window = made.settings.study.window)
        output.json["window"] = QJsonArray{window->bounds().low.x, window->bounds().low.y,
                                           window->bounds().high.x, window->bounds().high.y};
    return output;
}

Output studyCommand(const Options& options, const Console& console) {
    if (options.has("list"))
        return listing(presets());
    StudyPlan plan = planIn(options);
    plan.trials = options.count("trials", 1, 10'000'000).value_or(plan.trials);
    plan.simulations = options.count("sims", 0, 100'000).value_or(plan.simulations);
    if (options.has("tests")) {
        plan.tests.clear();
        for (const QString& id : options.list("tests")) {
            const auto found = std::ranges::find(trialTests, id.toStdString(), &Choice<TrialTest>::id);
            if (found == trialTests.end())
                refuse(QString("There is no test %1.").arg(inQuotes(id)), "sympatry study --help");
            plan.tests.push_back(found->kind);
        }
    }
    Settings settings;
    readChance(options, settings);
    return outputOf(
        resultOf(studyJob(plan, groundOf(baseIn(options, generatorCalled(plan.cases.front().generator))),
                          settings),
                 options, console),
        options);
}

} // namespace sympatry
