#include "engine/statistics/groups/mrpp.h"

#include "engine/errors.h"
#include "engine/inference/p_values.h"
#include "engine/random.h"
#include "engine/shared_work.h"

#include <cstring>
#include <numeric>
#include <utility>
#include <valarray>

namespace sympatry {
namespace {

BlockShuffle shuffleOf(const SiteSample& sample, const std::vector<std::uint32_t>& order) {
    std::vector<Label> labels;
    std::vector<std::size_t> ends;
    for (std::size_t at = 0; at < order.size(); ++at) {
        labels.push_back(sample.pattern.labels[order[at]]);
        if (at + 1 == order.size() || sample.blockOf(order[at + 1]) != sample.blockOf(order[at]))
            ends.push_back(at + 1);
    }
    return {std::move(labels), std::move(ends), sample.pattern.classCount};
}

/// What a unit of distance between individuals of two blocks, or of one, is expected to add to N·δ.
double expectedWeight(const std::vector<std::size_t>& one, const std::vector<std::size_t>& other,
                      const std::vector<std::size_t>& sizes) {
    const double itself = &one == &other ? 1 : 0;
    double weight = 0;
    for (std::size_t group = 0; group < sizes.size(); ++group)
        weight += static_cast<double>(one[group]) * (static_cast<double>(other[group]) - itself) * 2 /
                  static_cast<double>(sizes[group] - 1);
    const auto sizeOf = [](const std::vector<std::size_t>& counts) {
        return static_cast<double>(std::reduce(counts.begin(), counts.end()));
    };
    return weight > 0 ? weight / (sizeOf(one) * (sizeOf(other) - itself)) : 0;
}

/// Each sum would wait for the one before, so eight take turns.
double sumAt(const double* row, std::span<const std::uint32_t> sites) {
    std::array<double, 8> sums{};
    std::size_t i = 0;
    for (; i + sums.size() <= sites.size(); i += sums.size())
        for (std::size_t turn = 0; turn < sums.size(); turn += 2) {
            // The reads are the limit, so two numbers share one.
            std::uint64_t two = 0;
            std::memcpy(&two, &sites[i + turn], sizeof(two));
            sums[turn] += row[two & 0xffffffffU];
            sums[turn + 1] += row[two >> 32U];
        }
    double sum = 0;
    for (; i < sites.size(); ++i)
        sum += row[sites[i]];
    return std::accumulate(sums.begin(), sums.end(), sum);
}

} // namespace

MrppSimulation::MrppSimulation(const SiteSample& sample, std::size_t simulations, const std::stop_token& stop,
                               std::size_t budget)
    : m_sites(sample, budget, stop), m_sizes(sample.pattern.classSizes()),
      m_shuffle(shuffleOf(sample, m_sites.order())), m_simulations(simulations),
      m_labellings(m_shuffle.countUpTo(simulations)), m_observed(width()) {
    if (m_shuffle.countUpTo(1))
        throw InputError(
            "No label can move: every stratum, and whatever the restriction set leaves free, holds a single "
            "group. Choose strata that mix the groups, or a smaller restriction set.");
    observe(sample, stop);
}

void MrppSimulation::observe(const SiteSample& sample, const std::stop_token& stop) {
    // The groups and the block of each site.
    std::vector<std::vector<std::pair<Label, double>>> members(m_sites.size());
    std::vector<std::size_t> blockEnds;
    for (std::size_t site = 0; site < m_sites.size(); ++site) {
        const auto individuals = std::span(m_sites.order()).subspan(m_sites.begin(site), m_sites.count(site));
        for (const std::uint32_t i : individuals) {
            if (members[site].empty() || members[site].back().first != sample.pattern.labels[i])
                members[site].emplace_back(sample.pattern.labels[i], 0);
            ++members[site].back().second;
        }
        if (site > 0 &&
            sample.blockOf(individuals.front()) != sample.blockOf(m_sites.order()[m_sites.begin(site) - 1]))
            blockEnds.push_back(site);
    }
    blockEnds.push_back(m_sites.size());

    // Each run of sites adds to δ's expectation, which comes first, and to each group's sum.
    const Parts parts(m_sites.size(), 64);
    OrderedTotal<std::valarray<double>> all;
    shareWork(parts.size(), [&](const NextPart& next) {
        std::vector<double> scratch(m_sites.size());
        std::vector<double> toGroup(m_sizes.size());
        // Between the site's block and each block up to it.
        std::vector<double> weights;
        while (const auto part = next()) {
            std::valarray<double> sums(width());
            for (std::size_t site = parts.begin(*part); site < parts.end(*part); ++site) {
                throwIfStopped(stop);
                const auto block =
                    static_cast<std::size_t>(std::ranges::upper_bound(blockEnds, site) - blockEnds.begin());
                if (weights.size() != block + 1) {
                    weights.clear();
                    for (const auto& earlier : std::span(m_shuffle.counts()).first(block + 1))
                        weights.push_back(expectedWeight(m_shuffle.counts()[block], earlier, m_sizes));
                }
                const std::span<const double> row = m_sites.row(site, scratch);
                std::ranges::fill(toGroup, 0);
                for (std::size_t other = 0, earlier = 0; earlier <= block; ++earlier) {
                    double sum = 0;
                    for (; other < std::min(site, blockEnds[earlier]); ++other) {
                        for (const auto& [group, count] : members[other]) {
                            toGroup[group] += count * row[other];
                            sum += count * row[other];
                        }
                    }
                    sums[0] += static_cast<double>(m_sites.count(site)) * sum * weights[earlier];
                }
                for (const auto& [group, count] : members[site])
                    sums[group + 1] += count * toGroup[group];
            }
            all.add(*part, std::move(sums));
        }
    });
    m_observed.assign(std::begin(all.total()), std::end(all.total()));
    m_expected = std::exchange(m_observed.front(), 0);
    m_expected /= static_cast<double>(m_sites.order().size());
    finish(m_observed);
}

void MrppSimulation::finish(std::span<double> row) const {
    for (std::size_t group = 0; group < m_sizes.size(); ++group) {
        const auto size = static_cast<double>(m_sizes[group]);
        row[group + 1] /= size * (size - 1) / 2;
        row[0] += size / static_cast<double>(m_sites.order().size()) * row[group + 1];
    }
}

std::vector<Label> MrppSimulation::labelsOf(const Batch& batch, std::size_t lane) const {
    Random random(batch.seed(), batch.first() + lane);
    return isExact() ? m_shuffle.labelling(batch.first() + lane) : m_shuffle.draw(random);
}

void MrppSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    const auto sites = static_cast<double>(m_sites.size());
    const bool fewSites =
        2 * sites * std::sqrt(m_sizes.size()) <= static_cast<double>(m_sites.order().size()) &&
        m_sites.size() * m_sizes.size() <= 200'000;
    for (std::size_t first = 0; first < batch.size(); first += lanes)
        (this->*(fewSites ? &MrppSimulation::sumBySite : &MrppSimulation::sumByIndividual))(
            batch, first, std::min(lanes, batch.size() - first), stop);
    for (std::size_t i = 0; i < batch.size(); ++i)
        finish(batch.row(i));
}

// A row of distances stays in the cache while each labelling picks from it the members of one group.
void MrppSimulation::sumByIndividual(Batch& batch, std::size_t first, std::size_t count,
                                     const std::stop_token& stop) const {
    std::vector<std::size_t> starts(m_sizes.size());
    std::exclusive_scan(m_sizes.begin(), m_sizes.end(), starts.begin(), std::size_t{0});
    struct Labelling {
        std::vector<Label> labels;
        /// Group by group, the sites of the members that have been met, and where each group's list ends.
        std::vector<std::uint32_t> sites;
        std::vector<std::size_t> ends;
    };
    std::vector<Labelling> labellings(count);
    for (std::size_t lane = 0; lane < count; ++lane)
        labellings[lane] = {labelsOf(batch, first + lane), std::vector<std::uint32_t>(m_sites.order().size()),
                            starts};

    std::vector<double> scratch(m_sites.size());
    for (std::uint32_t site = 0; site < m_sites.size(); ++site) {
        throwIfStopped(stop);
        const std::span<const double> row = m_sites.row(site, scratch);
        for (std::size_t lane = 0; lane < count; ++lane) {
            auto& [labels, sites, ends] = labellings[lane];
            const auto groups = std::span(labels).subspan(m_sites.begin(site), m_sites.count(site));
            for (const Label group : groups)
                batch.row(first + lane)[group + 1] +=
                    sumAt(row.data(), std::span(sites).first(ends[group]).subspan(starts[group]));
            for (const Label group : groups)
                sites[ends[group]++] = site;
        }
    }
}

// Many individuals on few sites: each site carries its number of each group as a weight.
void MrppSimulation::sumBySite(Batch& batch, std::size_t first, std::size_t count,
                               const std::stop_token& stop) const {
    const std::size_t groups = m_sizes.size();
    const std::size_t stride = groups * count;
    std::vector<double> weights(m_sites.size() * stride);
    for (std::size_t lane = 0; lane < count; ++lane) {
        throwIfStopped(stop);
        const std::vector<Label> labels = labelsOf(batch, first + lane);
        for (std::size_t site = 0; site < m_sites.size(); ++site)
            for (const Label label : std::span(labels).subspan(m_sites.begin(site), m_sites.count(site)))
                ++weights[site * stride + lane * groups + label];
    }
    std::vector<double> scratch(m_sites.size());
    std::vector<double> sums(stride);
    for (std::size_t site = 0; site < m_sites.size(); ++site) {
        throwIfStopped(stop);
        const std::span<const double> row = m_sites.row(site, scratch);
        std::ranges::fill(sums, 0);
        for (std::size_t other = 0; other < site; ++other) {
            const double distance = row[other];
            for (std::size_t k = 0; k < stride; ++k)
                sums[k] += distance * weights[other * stride + k];
        }
        for (std::size_t k = 0; k < stride; ++k)
            batch.row(first + k / groups)[k % groups + 1] += weights[site * stride + k] * sums[k];
    }
}

Value MrppSimulation::p(std::span<const double> deltas) const {
    if (!isExact())
        return monteCarloP(delta(), deltas, Tail::Lower);
    if (deltas.size() < replicates())
        return Undefined::UnfinishedEnumeration;
    // The observed labelling is in the list already, so it is not added once more.
    const auto all = static_cast<double>(replicates());
    return std::round(*monteCarloP(delta(), deltas.first(replicates()), Tail::Lower) * (all + 1) - 1) / all;
}

} // namespace sympatry
