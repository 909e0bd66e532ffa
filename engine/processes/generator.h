#pragma once

#include "engine/geometry/layer.h"
#include "engine/inference/p_values.h"
#include "engine/units/unit_map.h"

#include <functional>
#include <map>
#include <stop_token>
#include <string>

namespace sympatry {

/// A number that a generator takes.
struct GeneratorParameter {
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

    static GeneratorParameter count(std::string id, std::string name, double usual, double high = 1000,
                                    double low = 1);
    static GeneratorParameter among(std::string id, std::string name, std::vector<std::string> choices,
                                    double usual = 0);
};

using ParameterValues = std::map<std::string, double>;

/// The data that some generators work on.
struct BaseData {
    std::shared_ptr<const UnitMap> units;
    std::shared_ptr<const Pattern> points;
};

/// Points in the plane or in degrees; or only labels, for the units or points of the base data.
struct Generated {
    Pattern pattern;
    std::optional<Box> window = Box{{0, 0}, {1, 1}};
    bool inDegrees = false;
    /// May be null.
    std::shared_ptr<const Layer> habitat = {};
};

/// A named way to make a data set.
struct Generator {
    /// Decides the base data that it needs, and the tests that a study starts with.
    enum class Family { OneClass, Classes, Marking, Relabelling, Groups, Areas };

    struct Draw {
        const ParameterValues& values;
        const BaseData& baseData;
        Random& random;
        const std::stop_token& stop;

        double operator[](const std::string& id) const { return values.at(id); }
    };

    std::string id;
    std::string name;
    std::string description;
    Family family;
    /// Which parameters there are may depend on the values of some.
    std::function<std::vector<GeneratorParameter>(const ParameterValues&)> parameters;
    std::function<Generated(const Draw&)> draw;
    /// For areas: what its tests look for. The upper tail is clustering.
    Tail tail = Tail::TwoSided;

    /// With the usual value of every parameter not given. Throws InputError for an unknown parameter or a
    /// value out of range.
    ParameterValues completed(const ParameterValues& given) const;
    /// The base data itself, or the 20 × 20 grid in place of missing units. Throws InputError if it will not
    /// do.
    BaseData baseFrom(BaseData offered) const;
};

const std::vector<Generator>& generators();
/// Throws InputError for an unknown one.
const Generator& generatorCalled(const std::string& id);

} // namespace sympatry
