#include "engine/processes/generator.h"

#include "engine/errors.h"
#include "engine/processes/generator_families.h"

namespace sympatry {

GeneratorParameter GeneratorParameter::count(std::string id, std::string name, double usual, double high,
                                             double low) {
    return {std::move(id), std::move(name), usual, low, high, Step::Whole};
}

GeneratorParameter GeneratorParameter::among(std::string id, std::string name,
                                             std::vector<std::string> choices, double usual) {
    const auto last = static_cast<double>(choices.size() - 1);
    return {std::move(id), std::move(name), usual, 0, last, Step::Whole, last, std::move(choices)};
}

ParameterValues Generator::completed(const ParameterValues& given) const {
    ParameterValues values;
    std::string known;
    for (const GeneratorParameter& parameter : parameters(given)) {
        const double value = values[parameter.id] =
            given.contains(parameter.id) ? given.at(parameter.id) : parameter.usual;
        known += (known.empty() ? "" : ", ") + parameter.id;
        if (!(value >= parameter.low && value <= parameter.most) ||
            (parameter.step == GeneratorParameter::Step::Whole && value != std::floor(value)))
            throw InputError(parameter.id + " must be a " +
                             (parameter.step == GeneratorParameter::Step::Whole ? "whole " : "") +
                             "number from " + messageNumber(parameter.low) + " to " +
                             messageNumber(parameter.most) + ", not " + messageNumber(value) + ".");
    }
    for (const auto& entry : given)
        if (!values.contains(entry.first))
            throw InputError(id + " has no parameter " + entry.first +
                             (known.empty() ? ", or any other." : ". Its parameters are " + known + "."));
    return values;
}

BaseData Generator::baseFrom(BaseData offered) const {
    if (family == Family::Areas)
        return {offered.units ? offered.units : std::make_shared<const UnitMap>(UnitMap::grid(20, 20))};
    if (family != Family::Relabelling)
        return {};
    if (!offered.points || offered.points->classCount < 2 || offered.points->size() < 3)
        throw InputError(
            "Relabelling works on the places of real points. Open points of two or more classes first.");
    return {.points = std::move(offered.points)};
}

Pattern patternOf(const std::vector<Points>& classes) {
    Pattern pattern{.classCount = classes.size()};
    for (std::size_t label = 0; label < classes.size(); ++label) {
        pattern.points.insert(pattern.points.end(), classes[label].begin(), classes[label].end());
        pattern.labels.resize(pattern.size(), static_cast<Label>(label));
    }
    return pattern;
}

const std::vector<Generator>& generators() {
    static const std::vector<Generator> all = [] {
        std::vector<Generator> list;
        for (const auto family : {processGenerators, sizeGenerators, habitatGenerators, associationGenerators,
                                  markingGenerators, groupGenerators, arealGenerators})
            std::ranges::move(family(), std::back_inserter(list));
        return list;
    }();
    return all;
}

const Generator& generatorCalled(const std::string& id) {
    const auto found = std::ranges::find(generators(), id, &Generator::id);
    if (found == generators().end())
        throw InputError("There is no process or scenario called " + id +
                         ". The option --list shows them all.");
    return *found;
}

} // namespace sympatry
