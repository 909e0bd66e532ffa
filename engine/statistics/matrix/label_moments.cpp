#include "engine/statistics/matrix/label_moments.h"

#include "engine/errors.h"
#include "engine/neighbours/neighbour_matrix.h"

namespace sympatry {
namespace {

using Wide = LabelMoments::Wide;

/// The few features that are not zero at one spot.
class SparseFeatures {
public:
    struct Entry {
        std::size_t feature;
        Wide value;
    };

    void add(std::size_t feature, Wide value) {
        const auto found = std::ranges::find(m_entries, feature, &Entry::feature);
        if (found == m_entries.end())
            m_entries.push_back({feature, value});
        else
            found->value += value;
    }

    const std::vector<Entry>& entries() const { return m_entries; }

private:
    std::vector<Entry> m_entries;
};

} // namespace

LabelMoments::LabelMoments(const NeighbourGraph& graph, const Pattern& pattern, const PointMask& restricted,
                           const std::stop_token& stop)
    : m_classCount(pattern.classCount), m_freeCounts(m_classCount), m_restrictedFeature(m_classCount),
      m_fixedCells(m_classCount * m_classCount), m_fixedColumns(m_classCount) {
    // Free points all pass as one extra class.
    std::vector<Label> labels = pattern.labels;
    std::size_t features = received + 1;
    double freeTotal = 0;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (restricted.empty() || !restricted[i]) {
            ++m_freeCounts[labels[i]];
            ++freeTotal;
            labels[i] = static_cast<Label>(m_classCount);
        } else if (!m_restrictedFeature[labels[i]]) {
            m_restrictedFeature[labels[i]] = features;
            features += 2;
        }
    }
    m_sums.resize(features);
    m_products.resize(features * features);
    sumWeights(graph, labels, stop);
    for (std::size_t points = 1; points < m_sequenceChances.size() && freeTotal > 0; ++points)
        m_sequenceChances[points] = m_sequenceChances[points - 1] / freeTotal--;
    m_sharedCentre = product(outgoing, outgoing) - m_squaredWeights;
    m_sharedTarget = product(incoming, incoming) - m_squaredWeights;
    m_chained = product(outgoing, incoming) - m_mutualWeights;
    m_apart = m_sums[outgoing] * m_sums[outgoing] - m_squaredWeights - m_mutualWeights - m_sharedCentre -
              m_sharedTarget - 2 * m_chained;
}

void LabelMoments::sumWeights(const NeighbourGraph& graph, std::span<const Label> labels,
                              const std::stop_token& stop) {
    const auto freeLabel = static_cast<Label>(m_classCount);
    const Spots& spots = graph.spots();
    const SpotTallies tallies(spots, labels, m_classCount + 1);
    std::vector<std::array<Wide, received + 1>> basic(spots.size());
    std::vector<SparseFeatures> towardsRestricted(m_sums.size() > received + 1 ? spots.size() : 0);

    NeighbourGraph::Reader reader(graph);
    for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
        throwIfStopped(stop);
        for (const Link& link : reader.links(spot)) {
            const Wide weight = link.weight;
            for (const auto& [from, centres] : tallies.at(spot)) {
                for (const auto& [to, targets] : tallies.at(link.spot)) {
                    const std::uint32_t itself = link.spot == spot && from == to ? 1 : 0;
                    const Wide givenByOne = weight * (targets - itself);
                    const Wide takenByOne = weight * (centres - itself);
                    if (to == freeLabel)
                        basic[link.spot][received] += takenByOne;
                    else
                        m_fixedColumns[to] += givenByOne * centres;

                    if (from == freeLabel && to == freeLabel) {
                        basic[spot][outgoing] += givenByOne;
                        basic[link.spot][incoming] += takenByOne;
                        m_squaredWeights += givenByOne * centres * weight;
                        m_mutualWeights += givenByOne * centres * graph.weight(link.spot, spot);
                    } else if (from == freeLabel) {
                        towardsRestricted[spot].add(*m_restrictedFeature[to], givenByOne);
                    } else if (to == freeLabel) {
                        towardsRestricted[link.spot].add(*m_restrictedFeature[from] + 1, takenByOne);
                    } else {
                        m_fixedCells[from * m_classCount + to] += givenByOne * centres;
                    }
                }
            }
        }
    }

    std::vector<SparseFeatures::Entry> features;
    for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
        const Wide freePoints = tallies.count(spot, freeLabel);
        features.clear();
        if (!towardsRestricted.empty())
            features = towardsRestricted[spot].entries();
        for (const std::size_t feature : {outgoing, incoming, received})
            features.push_back({feature, basic[spot][feature]});
        for (const auto& [f, value] : features) {
            m_sums[f] += freePoints * value;
            for (const auto& [g, other] : features)
                m_products[f * m_sums.size() + g] += freePoints * value * other;
        }
    }
}

LabelMoments::Statistic LabelMoments::cell(Label row, Label column) const {
    Statistic statistic{m_fixedCells[row * m_classCount + column], {Term{std::nullopt, row, column}}};
    if (const auto feature = m_restrictedFeature[column])
        statistic.terms.push_back({feature, row});
    if (const auto feature = m_restrictedFeature[row])
        statistic.terms.push_back({*feature + 1, column});
    return statistic;
}

LabelMoments::Statistic LabelMoments::cellLessColumn(Label row, Label column, double share) const {
    Statistic statistic = cell(row, column);
    statistic.constant -= share * m_fixedColumns[column];
    statistic.terms.push_back({.feature = received, .from = column, .factor = -share});
    return statistic;
}

// The chance that so many distinct free points carry these labels.
Wide LabelMoments::chance(std::initializer_list<Label> labels) const {
    // A product of two counts is still exact.
    std::array<double, 2> ways{1, 1};
    for (const auto* label = labels.begin(); label != labels.end(); ++label) {
        const double left =
            m_freeCounts[*label] - static_cast<double>(std::count(labels.begin(), label, *label));
        if (left <= 0)
            return 0;
        ways[(label - labels.begin()) / 2] *= left;
    }
    return Wide::product(ways[0], ways[1]) * m_sequenceChances[labels.size()];
}

Wide LabelMoments::expectation(const Term& term) const {
    return term.feature ? chance({term.from}) * m_sums[*term.feature]
                        : chance({term.from, term.to}) * m_sums[outgoing];
}

// Each line counts the ways in which the points of the two terms can coincide.
Wide LabelMoments::expectation(const Term& a, const Term& b) const {
    Wide sum;
    const auto addIf = [&](bool coincide, std::initializer_list<Label> labels, Wide weight) {
        if (coincide)
            sum += chance(labels) * weight;
    };
    if (a.feature && b.feature) {
        const Wide both = product(*a.feature, *b.feature);
        addIf(a.from == b.from, {a.from}, both);
        return sum + chance({a.from, b.from}) * (m_sums[*a.feature] * m_sums[*b.feature] - both);
    }
    if (a.feature || b.feature) {
        const Term& single = a.feature ? a : b;
        const Term& pair = a.feature ? b : a;
        const Wide atCentre = product(*single.feature, outgoing);
        const Wide atTarget = product(*single.feature, incoming);
        addIf(single.from == pair.from, {pair.from, pair.to}, atCentre);
        addIf(single.from == pair.to, {pair.from, pair.to}, atTarget);
        return sum + chance({single.from, pair.from, pair.to}) *
                         (m_sums[outgoing] * m_sums[*single.feature] - atCentre - atTarget);
    }
    addIf(a.from == b.from && a.to == b.to, {a.from, a.to}, m_squaredWeights);
    addIf(a.from == b.to && a.to == b.from, {a.from, a.to}, m_mutualWeights);
    addIf(a.from == b.from, {a.from, a.to, b.to}, m_sharedCentre);
    addIf(a.to == b.from, {a.from, a.to, b.to}, m_chained);
    addIf(a.to == b.to, {a.from, a.to, b.from}, m_sharedTarget);
    addIf(a.from == b.to, {a.from, a.to, b.from}, m_chained);
    return sum + chance({a.from, a.to, b.from, b.to}) * m_apart;
}

double LabelMoments::mean(const Statistic& statistic) const {
    Wide sum = statistic.constant;
    for (const Term& term : statistic.terms)
        sum += term.factor * expectation(term);
    return static_cast<double>(sum);
}

double LabelMoments::covariance(const Statistic& a, const Statistic& b) const {
    Wide sum = 0;
    for (const Term& x : a.terms) {
        const Wide xMean = expectation(x);
        for (const Term& y : b.terms)
            sum += Wide::product(x.factor, y.factor) * (expectation(x, y) - xMean * expectation(y));
    }
    return static_cast<double>(sum);
}

double LabelMoments::variance(const Statistic& statistic) const {
    Wide size = 0;
    for (const Term& term : statistic.terms)
        size += Wide::product(term.factor, term.factor) * expectation(term, term);
    const double value = covariance(statistic, statistic);
    return value > 1e-15 * static_cast<double>(size) ? value : 0;
}

} // namespace sympatry
