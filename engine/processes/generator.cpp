#include "engine/processes/generator.h"

#include "engine/errors.h"
#include "engine/processes/generator_families.h"

namespace sympatry {

Knob Knob::count(std::string id, std::string name, double usual, double high, double low) {
    return {std::move(id), std::move(name), usual, low, high, Step::Whole};
}

Knob Knob::among(std::string id, std::string name, std::vector<std::string> choices, double usual) {
    const auto last = static_cast<double>(choices.size() - 1);
    return {std::move(id), std::move(name), usual, 0, last, Step::Whole, last, std::move(choices)};
}

KnobValues Generator::completed(const KnobValues& given) const {
    KnobValues values;
    std::string known;
    for (const Knob& knob : knobs(given)) {
        const double value = values[knob.id] = given.contains(knob.id) ? given.at(knob.id) : knob.usual;
        known += (known.empty() ? "" : ", ") + knob.id;
        if (!(value >= knob.low && value <= knob.most) ||
            (knob.step == Knob::Step::Whole && value != std::floor(value)))
            throw InputError(knob.id + " must be a " + (knob.step == Knob::Step::Whole ? "whole " : "") +
                             "number from " + messageNumber(knob.low) + " to " + messageNumber(knob.most) +
                             ", not " + messageNumber(value) + ".");
    }
    for (const auto& entry : given)
        if (!values.contains(entry.first))
            throw InputError(id + " has no parameter " + entry.first +
                             (known.empty() ? ", or any other." : ". Its parameters are " + known + "."));
    return values;
}

Ground Generator::groundFrom(Ground offered) const {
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
        for (const auto family :
             {processGenerators, associationGenerators, markingGenerators, groupGenerators, arealGenerators})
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
