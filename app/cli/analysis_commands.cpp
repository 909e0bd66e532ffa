#include "app/cli/commands.h"
#include "app/cli/read_settings.h"
#include "app/cli/shared_flags.h"
#include "model/io/output_paths.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

std::vector<Flag> settingFlagsOf(std::span<const Analysis* const> analyses) {
    std::vector<Flag> flags;
    for (const Analysis* analysis : analyses)
        for (const Setting* setting : analysis->settings)
            std::ranges::move(setting->flags(), std::back_inserter(flags));
    return flags;
}

/// The command's usual analyses, or the one that a flag puts in their place.
std::vector<const Analysis*> analysesFor(const Command& command, const Flags& flags) {
    for (const Command::Alternative& other : command.alternatives) {
        if (!flags.has(other.flag.name))
            continue;
        for (const Command::Alternative& rival : command.alternatives)
            if (&rival != &other)
                flags.exclude(other.flag.name, rival.flag.name);
        const std::vector<Flag> own = settingFlagsOf({&other.analysis, 1});
        for (const Flag& usual : settingFlagsOf(command.analyses))
            if (std::ranges::count(own, usual.name, &Flag::name) == 0)
                flags.exclude(other.flag.name, usual.name);
        return {other.analysis};
    }
    return command.analyses;
}

void append(Output& output, const Result& result) {
    const QJsonObject json = result.json();
    for (const QString& key : json.keys())
        if (!output.json.contains(key))
            output.json[key] = json[key];
    output.warnings << result.cautions.texts();
    output.warnings.removeDuplicates();
    output.text += "\n" + result.text() + "\n" + result.verdict().text() + "\n";
}

} // namespace

std::vector<Flag> flagsOf(const Command& command) {
    std::vector<Flag> flags = readingFlags(command.needs) + settingFlagsOf(command.analyses);
    for (const Command::Alternative& other : command.alternatives)
        flags = flags + std::vector{other.flag} + settingFlagsOf({&other.analysis, 1});
    flags = flags + levelOption.flags() + std::vector{threadsFlag};
    if (command.analyses.front()->uses(seedOption) && !command.combine)
        flags.push_back(saveSimulationsFlag);
    if (command.analyses.front()->exports.longTable)
        flags.push_back(
            {"long-table", "FILE", "write every curve, of each class, pair or plot, as one CSV table"});
    if (command.analyses.front()->exports.raster)
        flags.push_back({"out", "FILE", "write the map as a GeoTIFF, .tif"});
    return flags;
}

Output analyse(const Command& command, const Flags& flags, const Console& console) {
    const std::vector<const Analysis*> analyses = analysesFor(command, flags);
    if (const auto path = flags.text("out")) {
        flags.requireSafeOutputs({"out", "figure"});
        requireEnding(*path, {"tif", "tiff"});
    }
    if (const auto path = flags.text("long-table")) {
        flags.requireSafeOutputs({"long-table", "save-sims", "figure"});
        requireTableEnding(*path);
    }
    const auto data = readData(flags);
    Settings settings = readSettings(flags, *data, analyses);
    if (command.complete)
        command.complete(flags, *data, settings);
    const auto run = [&](const Analysis& analysis) {
        return resultOf(analysis.job(data, settings), flags, console);
    };
    if (command.combine)
        return outputOf(command.combine(run), flags);
    const auto result = run(*analyses.front());
    if (const auto path = flags.text("out"))
        result->saveRaster(*path);
    if (const auto path = flags.text("long-table"))
        saveLongTable(*result, *path);
    Output output = outputOf(result, flags);
    for (const Analysis* further : std::span(analyses).subspan(1))
        if (further->isWanted(settings))
            append(output, *run(*further));
    return output;
}

} // namespace sympatry
