#include "model/analyses/groups/group_options.h"

#include "model/data/data_set.h"
#include "model/io/region_file.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

struct StoredNetwork {
    /// Four for each segment.
    std::vector<double> coordinates;
    bool isOnSphere = false;

    static StoredNetwork of(const Network& network) {
        StoredNetwork stored{.isOnSphere = network.surface() == Surface::Sphere};
        for (const auto& [from, to] : network.segments())
            stored.coordinates.insert(stored.coordinates.end(), {from.x, from.y, to.x, to.y});
        return stored;
    }
    Network network() const {
        std::vector<std::vector<Point>> lines;
        for (std::size_t i = 0; i + 3 < coordinates.size(); i += 4)
            lines.push_back({{coordinates[i], coordinates[i + 1]}, {coordinates[i + 2], coordinates[i + 3]}});
        return {lines, isOnSphere ? Surface::Sphere : Surface::Plane};
    }
};

void fields(Archive& archive, StoredNetwork& network) {
    archive("coordinates", network.coordinates);
    archive("on_sphere", network.isOnSphere);
}

class NetworkOption : public Option<std::shared_ptr<const Network>> {
public:
    NetworkOption() : Option({.group = "groups", .key = "network", .dependsOnPlaces = true}) {}

    std::vector<Flag> flags() const override {
        return {
            {.name = "network", .value = "FILE", .meaning = "measure along these lines", .namesInput = true}};
    }
    void read(const Flags& flags, const DataSet& data, Settings& settings) const override {
        if (const auto path = flags.text("network"))
            settings.set(*this, std::make_shared<const Network>(readNetwork(*path, data.frame)));
    }

protected:
    void storeValue(Archive& archive, std::shared_ptr<const Network>& network) const override {
        archive.shared<StoredNetwork>(names().key, network, StoredNetwork::of,
                                      std::mem_fn(&StoredNetwork::network));
    }
};

class ResponsesOption : public PlainOption<QStringList> {
public:
    ResponsesOption()
        : PlainOption({.group = "groups",
                       .key = "responses",
                       .flag = "responses",
                       .value = "A,B",
                       .help = "numeric columns to compare beside location",
                       .label = "&Responses",
                       .tip = "Columns of numbers to compare beside location",
                       .dependsOnPlaces = true}) {}

    void read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const override {
        if (flags.has(names().flag))
            settings.set(*this, flags.list(names().flag));
    }
};

class SnapOption : public PlainOption<std::optional<double>> {
public:
    SnapOption()
        : PlainOption({.group = "groups",
                       .key = "snap",
                       .flag = "snap",
                       .value = "DISTANCE",
                       .help = "how far a point may lie from the network (default: 5% of its diagonal)",
                       .label = "Longest snap",
                       .tip = "Each point moves to the nearest line. One farther away than this is an error.",
                       .dependsOnPlaces = true}) {}

    void read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const override {
        settings.set(*this, flags.number(names().flag));
    }
    std::vector<Field> fields() const override {
        return {{names().label, names().tip,
                 NumberInput{0, 1e15, NumberInput::Step::Any,
                             [](const Settings& settings) {
                                 return settings[groupNetwork] ? rounded(longestSnap(settings), 4) : 0;
                             },
                             [this](Settings& settings, double limit) { settings.set(*this, limit); }}}};
    }
};

const NetworkOption theNetwork;
const ResponsesOption theResponses;
const SnapOption theSnap;

} // namespace

const SwitchOption usesLocation({.group = "groups",
                                 .key = "location",
                                 .flag = "no-location",
                                 .help = "compare the responses alone",
                                 .label = "&Location",
                                 .dependsOnPlaces = true},
                                true);
const NumberOption locationPower({.group = "groups",
                                  .key = "location_power",
                                  .flag = "location-power",
                                  .value = "P",
                                  .help = "the Minkowski power of x, y and z",
                                  .label = "power",
                                  .tip = "The Minkowski power of x, y and z: 2 is Euclidean, 1 is city-block",
                                  .dependsOnPlaces = true},
                                 2, {1});
const ColumnOption heightColumn({.group = "groups",
                                 .key = "z",
                                 .flag = "z",
                                 .value = "COLUMN",
                                 .help = "a third coordinate",
                                 .label = "&z",
                                 .dependsOnPlaces = true});
const ColumnOption strataColumn({.group = "groups",
                                 .key = "strata",
                                 .flag = "strata",
                                 .value = "COLUMN",
                                 .help = "shuffle only among rows with the same value",
                                 .label = "Sh&uffle within",
                                 .dependsOnPlaces = true});
const Option<QStringList>& responseColumns = theResponses;
const NumberOption combiningPower(
    {.group = "groups",
     .key = "power",
     .flag = "minkowski",
     .value = "P",
     .help = "the power that combines the parts; without responses, that of x, y and z",
     .label = "Po&wer",
     .tip = "The Minkowski power that combines location and responses, after each is divided by its total",
     .dependsOnPlaces = true},
    2, {1});
const Option<std::shared_ptr<const Network>>& groupNetwork = theNetwork;
const Option<std::optional<double>>& snapLimit = theSnap;
const SwitchOption testsPairs({.group = "groups",
                               .key = "pairs",
                               .flag = "pairs",
                               .help = "also test each pair of groups, and location and responses apart",
                               .label = "Test each &pair, and each part of the distance"});

double longestSnap(const Settings& settings) {
    const Box& box = settings[groupNetwork]->bounds();
    return settings[snapLimit].value_or(length(box.high - box.low) / 20);
}

std::vector<const Setting*> groupSettings() {
    return {&responseColumns, &usesLocation, &combiningPower, &locationPower,   &heightColumn, &groupNetwork,
            &snapLimit,       &strataColumn, &nullSetting,    &testSimulations, &seedOption};
}

} // namespace sympatry
