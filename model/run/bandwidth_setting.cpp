#include "model/run/bandwidth_setting.h"

#include "engine/functions/point_intensity.h"
#include "engine/processes/kernel_intensity.h"
#include "model/archive/archive.h"
#include "model/format.h"
#include "model/run/scope.h"

#include <cmath>

namespace sympatry {
namespace {

/// For a pair, the geometric mean of the two classes' own.
double automaticBandwidth(const DataSet& data, const Settings& settings) {
    const auto window = windowOf(data, settings.scope);
    window->requireArea();
    const auto bandwidthFor = [&](const QString& name) {
        std::vector<bool> isWanted(data.pattern.classCount);
        const bool isRest = name == Focus::rest && !data.classNames.contains(name);
        for (const QString& each :
             name.isEmpty() || isRest ? settings.scope.classes.value_or(data.classNames) : QStringList(name))
            isWanted[data.labelOf(each)] = !isRest || each != settings.focus.from;
        std::vector<Point> points;
        for (std::size_t i = 0; i < data.pattern.size(); ++i)
            if (isWanted[data.pattern.labels[i]] && window->contains(data.pattern.points[i]))
                points.push_back(data.pattern.points[i]);
        if (points.size() < 2)
            refuse("A bandwidth cannot be chosen for fewer than two points. Give one.", "--bandwidth");
        return cronieVanLieshoutBandwidth(points, *window);
    };
    const Focus& focus = settings.focus;
    const double own = bandwidthFor(focus.from);
    return std::max(rounded(focus.isPair() ? std::sqrt(own * bandwidthFor(focus.to)) : own, 4),
                    smallestBandwidth(*window));
}

ScaleInput::Scale scaleOf(const DataSet& data, const Settings& settings) {
    const auto window = windowOf(data, settings.scope);
    return {1.01 * smallestBandwidth(*window),
            settings.null.bandwidth.value_or(rounded(defaultBandwidth(*window), 4)),
            std::max(window->bounds().width(), window->bounds().height()) / 2};
}

} // namespace

BandwidthSetting::BandwidthSetting(bool (*isUsed)(const Settings&), Place place)
    : Setting({.group = "null",
               .key = "bandwidth",
               .flag = "bandwidth",
               .value = "SIGMA|cvl",
               .help = "of the density's kernel, or cvl to have it chosen (default: an eighth of the window)",
               .label = "Band&width",
               .tip = "The standard deviation of the kernel that smooths the density. Pattern at shorter "
                      "distances is what gets tested.",
               .isShared = place == Place::ToolBar}),
      m_isUsed(isUsed) {}

void BandwidthSetting::read(const Flags& flags, const DataSet& data, Settings& settings) const {
    if (flags.text(names().flag) == "cvl")
        settings.null.bandwidth = automaticBandwidth(data, settings);
    else
        settings.null.bandwidth = flags.number(names().flag);
}

void BandwidthSetting::store(Archive& archive, Settings& settings) const {
    archive(names().key, settings.null.bandwidth);
}

void BandwidthSetting::copy(const Settings& from, Settings& to) const {
    if (m_isUsed(from))
        to.null.bandwidth = from.null.bandwidth;
}

std::vector<Field> BandwidthSetting::fields() const {
    return {{names().label, names().tip,
             ScaleInput{scaleOf, [](Settings& settings, double value) { settings.null.bandwidth = value; },
                        automaticBandwidth, "Choose the bandwidth by Cronie and van Lieshout's rule"},
             names().isShared ? nullptr : m_isUsed}};
}

const BandwidthSetting
    bandwidthSetting([](const Settings& settings) { return settings.null.kind == NullKind::Heterogeneous; },
                     BandwidthSetting::Place::ToolBar);

double bandwidthIn(const Settings& settings, const Window& window) {
    return settings.null.bandwidth.value_or(defaultBandwidth(window));
}

} // namespace sympatry
