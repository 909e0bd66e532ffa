#include "engine/statistics/groups/mrpp.h"

#include "engine/errors.h"
#include "engine/inference/p_values.h"
#include "engine/random.h"
#include "engine/shared_work.h"
#include "engine/statistics/groups/masked_sums.h"

#include <bit>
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

// Labels are held as planes of bits, one bit for each lane: two individuals share a group where no plane
// differs.
void MrppSimulation::sumByIndividual(Batch& batch, std::size_t first, std::size_t count,
                                     const std::stop_token& stop) const {
    // Each site's first individual comes first, so that a row of distances serves those as it is.
    const std::size_t sites = m_sites.size();
    std::vector<std::size_t> individuals(sites);
    std::vector<std::uint32_t> sitesOfExtras;
    for (std::uint32_t site = 0; site < sites; ++site) {
        individuals[site] = m_sites.begin(site);
        for (std::size_t i = 1; i < m_sites.count(site); ++i) {
            individuals.push_back(m_sites.begin(site) + i);
            sitesOfExtras.push_back(site);
        }
    }
    std::vector<std::vector<std::uint64_t>> planes(std::bit_width(m_sizes.size() - 1),
                                                   std::vector<std::uint64_t>(individuals.size()));
    std::vector<std::vector<Label>> labels(count, std::vector<Label>(individuals.size()));
    for (std::size_t lane = 0; lane < count; ++lane) {
        const std::vector<Label> drawn = labelsOf(batch, first + lane);
        std::ranges::transform(individuals, labels[lane].begin(), [&](std::size_t i) { return drawn[i]; });
        for (std::size_t bit = 0; bit < planes.size(); ++bit)
            for (std::size_t i = 0; i < individuals.size(); ++i)
                planes[bit][i] |= std::uint64_t{(labels[lane][i] >> bit) & 1U} << lane;
    }
    std::vector<double> scratch(sites);
    std::vector<double> toExtras(sitesOfExtras.size());
    std::vector<std::uint64_t> same(individuals.size());
    for (std::size_t site = 0; site < sites; ++site) {
        throwIfStopped(stop);
        const std::span<const double> row = m_sites.row(site, scratch);
        const std::size_t extras = m_sites.begin(site) - site;
        for (std::size_t i = 0; i < extras; ++i)
            toExtras[i] = row[sitesOfExtras[i]];
        for (std::size_t nth = 0; nth < m_sites.count(site); ++nth) {
            const std::size_t i = nth == 0 ? site : sites + extras + nth - 1;
            matchPlanes(planes, i, std::span(same).first(site));
            const std::array<double, lanes> sums = maskedSums(row, same);
            matchPlanes(planes, i, std::span(same).first(extras), sites);
            const std::array<double, lanes> more = maskedSums(std::span(toExtras).first(extras), same);
            for (std::size_t lane = 0; lane < count; ++lane)
                batch.row(first + lane)[labels[lane][i] + 1] += sums[lane] + more[lane];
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
