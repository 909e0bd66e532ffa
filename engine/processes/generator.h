#pragma once

#include "engine/geometry/unit_map.h"
#include "engine/inference/p_values.h"

#include <functional>
#include <map>
#include <stop_token>
#include <string>

namespace sympatry {

/// A number that a generator takes.
struct Knob {
    enum class Step { Any, Whole };

    std::string id;
    std::string name;
    double usual;
    /// The ends of its slider. A typed value may go above, up to `most`.
    double low;
    double high;
    Step step = Step::Any;
    double most = 1e12;
    /// With these, the value is the number of one of them.
    std::vector<std::string> choices = {};

    static Knob count(std::string id, std::string name, double usual, double high = 1000, double low = 1);
    static Knob among(std::string id, std::string name, std::vector<std::string> choices, double usual = 0);
};

using KnobValues = std::map<std::string, double>;

/// The data that some generators work on.
struct Ground {
    std::shared_ptr<const UnitMap> units;
    std::shared_ptr<const Pattern> points;
};

/// Points in the plane or in degrees; or only labels, for the units or points of the ground.
struct Generated {
    Pattern pattern;
    std::optional<Box> window = Box{{0, 0}, {1, 1}};
    bool inDegrees = false;
};

/// A named way to make a data set.
struct Generator {
    /// Decides the ground that it needs, and the tests that a study starts with.
    enum class Family { OneClass, Classes, Marking, Relabelling, Groups, Areas };

    struct Draw {
        const KnobValues& values;
        const Ground& ground;
        Random& random;
        const std::stop_token& stop;

        double operator[](const std::string& id) const { return values.at(id); }
    };

    std::string id;
    std::string name;
    std::string description;
    Family family;
    /// Which knobs there are may depend on the values of some.
    std::function<std::vector<Knob>(const KnobValues&)> knobs;
    std::function<Generated(const Draw&)> draw;
    /// For areas: what its tests look for. The upper tail is clustering.
    Tail tail = Tail::TwoSided;

    /// With the usual value of every knob not given. Throws InputError for an unknown knob or a value out of
    /// range.
    KnobValues completed(const KnobValues& given) const;
    /// The ground itself, or the 20 × 20 grid in place of missing units. Throws InputError if it will not do.
    Ground groundFrom(Ground offered) const;
};

const std::vector<Generator>& generators();
/// Throws InputError for an unknown one.
const Generator& generatorCalled(const std::string& id);

} // namespace sympatry
