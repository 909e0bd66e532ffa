#include "engine/processes/generator_families.h"

#include "engine/errors.h"
#include "engine/random.h"

#include <numeric>

namespace sympatry {
namespace {

using Units = std::vector<std::uint32_t>;

/// Draws units one by one, without replacement.
class Picker {
public:
    explicit Picker(const Generator::Draw& draw)
        : m_draw(draw), m_units(*draw.baseData.units), m_labels(m_units.size()), m_marked(m_units.size()) {}

    std::size_t countOf(const std::string& share) const {
        return static_cast<std::size_t>(std::round(m_draw[share] * static_cast<double>(m_units.size())));
    }
    Units all() const {
        Units units(m_units.size());
        std::iota(units.begin(), units.end(), 0);
        return units;
    }
    /// The quarter of the units in a box around a place, given as a share of the width and height.
    Units quarterAround(Point share) const {
        const Box& box = m_units.bounds();
        Units units = all();
        std::ranges::stable_sort(units, {}, [&](std::uint32_t unit) {
            const Point offset = m_units.centroids()[unit] - box.low;
            return std::max(std::abs(offset.x / box.width() - share.x),
                            std::abs(offset.y / box.height() - share.y));
        });
        units.resize(units.size() / 4);
        return units;
    }
    void mark(const Units& units) {
        for (const std::uint32_t unit : units)
            m_marked[unit] = true;
    }

    enum class Marks { Stay, Spread };

    /// A marked unit has `weight` times the chance of another. False if none is left that can be drawn.
    [[nodiscard]] bool pick(Units pool, std::size_t count, double weight, Marks marks) {
        const auto weightOf = [&](std::uint32_t unit) {
            return m_labels[unit] != 0 ? 0 : (m_marked[unit] ? weight : 1);
        };
        while (count > 0) {
            throwIfStopped(m_draw.stop);
            if (pool.empty())
                return false;
            std::uint32_t& unit = pool[m_draw.random.below(pool.size())];
            if (m_draw.random.uniform() * std::max(weight, 1.0) < weightOf(unit)) {
                m_labels[unit] = 1;
                --count;
                if (marks == Marks::Spread)
                    mark(m_units.neighbours()[unit]);
            }
            if (weightOf(unit) == 0) {
                unit = pool.back();
                pool.pop_back();
            }
        }
        return true;
    }
    Generated result() const { return {{m_units.centroids(), m_labels, 2}, std::nullopt}; }

private:
    const Generator::Draw& m_draw;
    const UnitMap& m_units;
    std::vector<Label> m_labels;
    PointMask m_marked;
};

using enum Picker::Marks;

/// An unlucky draw may leave no room, so a scheme gets several tries.
template <class Scheme>
Generated drawn(const Generator::Draw& draw, Scheme scheme) {
    for (int tries = 0; tries < 50; ++tries)
        if (Picker picker(draw); scheme(picker))
            return picker.result();
    throw InputError("So many positive units do not fit these rules. Lower the shares, or raise q above 0.");
}

Generated drawWeighted(const Generator::Draw& draw) {
    return drawn(draw, [&](Picker& picker) {
        const bool isEven = !draw.values.contains("q");
        if (!isEven)
            picker.mark(picker.quarterAround({0, 0}));
        return picker.pick(picker.all(), picker.countOf("share"), isEven ? 1 : draw["q"], Stay);
    });
}

// Dispersion needs the weights renewed after every unit; with only the first ones' neighbours held back, it
// is hardly there to be found.
Generated drawTwoSteps(const Generator::Draw& draw) {
    return drawn(draw, [&](Picker& picker) {
        const std::size_t first = std::min(picker.countOf("seeds"), picker.countOf("share"));
        return picker.pick(picker.all(), first, 1, Spread) &&
               picker.pick(picker.all(), picker.countOf("share") - first, draw["q"],
                           draw["q"] < 1 ? Spread : Stay);
    });
}

Generated drawMixture(const Generator::Draw& draw) {
    return drawn(draw, [&](Picker& picker) {
        const std::size_t clustered = picker.countOf("seeds");
        const std::size_t spread = clustered * static_cast<std::size_t>(draw["k"]);
        const Units southWest = picker.quarterAround({0, 0});
        const Units northEast = picker.quarterAround({1, 1});
        PointMask taken(picker.all().size());
        for (const Units* region : {&southWest, &northEast})
            for (const std::uint32_t unit : *region)
                taken[unit] = true;
        Units rest = picker.all();
        std::erase_if(rest, [&](std::uint32_t unit) -> bool { return taken[unit]; });
        // As the paper prints it, n − k(m + 1) are scattered, so the total comes out above n.
        const std::size_t counted = static_cast<std::size_t>(draw["k"]) * (clustered + 1);
        return counted <= picker.countOf("share") && picker.pick(southWest, clustered, draw["q"], Spread) &&
               picker.pick(northEast, spread, 1 / draw["q"], Spread) &&
               picker.pick(rest, picker.countOf("share") - counted, 1, Stay);
    });
}

} // namespace

std::vector<Generator> arealGenerators() {
    const auto share = [](double usual) {
        return GeneratorParameter{"share", "Share positive", usual, 0.01, 0.9, GeneratorParameter::Step::Any,
                                  1};
    };
    const auto odds = [](double usual, double low, double high) {
        return GeneratorParameter{"q", "Weight q", usual, low, high, GeneratorParameter::Step::Any, 1000};
    };
    const auto seeds = [](double usual) {
        return GeneratorParameter{"seeds", "Share drawn first",           usual, 0,
                                  0.2,     GeneratorParameter::Step::Any, 1};
    };
    std::vector<Generator> all;
    const auto add = [&](const std::string& id, const std::string& name, const std::string& description,
                         const std::vector<GeneratorParameter>& parameters,
                         Generated (*draw)(const Generator::Draw&), Tail tail) {
        all.push_back({"areal-grid-" + id, "Areas " + id + ": " + name, description + " (Self and others).",
                       Generator::Family::Areas, always(parameters), draw, tail});
    };
    const std::array shares{0.1, 0.25, 0.5};
    for (std::size_t i = 0; i < 3; ++i)
        add("I" + std::to_string(i + 1), "no pattern", "Every unit is as likely to be positive as any other",
            {share(shares.at(i))}, drawWeighted, Tail::TwoSided);
    for (std::size_t i = 0; i < 6; ++i)
        add("C" + std::to_string(i + 1), "hot region",
            "The south-west quarter of the units is q times as likely to be drawn",
            {share(shares.at(i / 2)), odds(i % 2 == 0 ? 5 : 10, 0.1, 20)}, drawWeighted, Tail::Upper);
    for (std::size_t i = 0; i < 6; ++i)
        add("C" + std::to_string(i + 7), "contagion",
            "Neighbours of the units drawn first are q times as likely to be drawn",
            {share(shares.at(i / 2)), seeds(shares.at(i / 2) / 10), odds(i % 2 == 0 ? 5 : 10, 1, 20)},
            drawTwoSteps, Tail::Upper);
    for (std::size_t i = 0; i < 4; ++i)
        add("D" + std::to_string(i + 1), "dispersion",
            "Neighbours of every unit drawn are q times as likely to be drawn",
            {share(i < 2 ? 0.1 : 1.0 / 6), seeds(0.01), odds(i % 2 == 0 ? 0.1 : 0, 0, 1)}, drawTwoSteps,
            Tail::Lower);
    for (std::size_t i = 0; i < 2; ++i)
        add("M" + std::to_string(i + 1), "both",
            "A tight cluster in the south-west, and k times as many units spread out in the north-east",
            {share(i == 0 ? 0.1 : 1.0 / 6),
             {"seeds", "Share clustered", i == 0 ? 0.0225 : 0.0325, 0, 0.1, GeneratorParameter::Step::Any, 1},
             odds(10, 1, 20),
             GeneratorParameter::count("k", "Ratio k", 3, 6, 0)},
            drawMixture, Tail::Upper);
    return all;
}

} // namespace sympatry
