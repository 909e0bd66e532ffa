#pragma once

#include "engine/geometry/network.h"
#include "engine/patterns/pattern.h"

#include <stop_token>

namespace sympatry {

/// Individuals in groups, and how the difference between two of them is measured.
struct SiteSample {
    /// The labels are the groups.
    Pattern pattern;
    bool usesLocation = true;
    /// On a plane: the Minkowski power of x, y and the heights, which may be empty.
    double locationPower = 2;
    std::vector<double> heights;
    std::shared_ptr<const Network> network;
    /// Each has a value for every individual.
    std::vector<std::vector<double>> responses;
    /// The Minkowski power that combines the location and the responses.
    double power = 2;
    /// Labels move only among individuals with the same number. Empty for no such limit.
    std::vector<std::uint32_t> blocks;

    std::uint32_t blockOf(std::size_t individual) const { return blocks.empty() ? 0 : blocks[individual]; }
    /// The individuals of these groups, which are numbered anew.
    SiteSample ofGroups(std::span<const Label> groups) const;
};

/// The differences between sites: runs of individuals alike in block, location and responses. Of two or more
/// parts, each is first divided by its sum over all pairs of individuals.
class SiteDistances {
public:
    /// 256 MB. Rows beyond it are worked out again whenever they are read.
    static constexpr std::size_t defaultBudget = 32'000'000;

    SiteDistances(const SiteSample& sample, std::size_t budget, const std::stop_token& stop);

    std::size_t size() const { return m_starts.size() - 1; }
    /// The individuals, by block and then by site.
    const std::vector<std::uint32_t>& order() const { return m_order; }
    std::size_t begin(std::size_t site) const { return m_starts[site]; }
    std::size_t count(std::size_t site) const { return m_starts[site + 1] - m_starts[site]; }
    /// To each earlier site. It may use `scratch`, which has room for all the sites.
    std::span<const double> row(std::size_t site, std::span<double> scratch) const;

private:
    static std::size_t startOfRow(std::size_t site) { return (site * site - site) / 2; }
    std::span<double> storedRow(std::size_t site) const { return {m_stored.get() + startOfRow(site), site}; }
    void findSites(const SiteSample& sample);
    void locationRow(std::size_t site, std::span<double> row) const;
    void addResponses(std::size_t site, std::span<double> row) const;

    std::vector<std::uint32_t> m_order;
    std::vector<std::size_t> m_starts;
    bool m_usesLocation;
    Surface m_surface;
    double m_locationPower;
    double m_power;
    std::vector<SpacePoint> m_places;
    std::unique_ptr<PathLengths> m_paths;
    double m_locationScale = 1;
    std::vector<std::vector<double>> m_responses;
    std::vector<double> m_responseScales;
    std::size_t m_storedRows = 0;
    std::unique_ptr<double[]> m_stored;
};

} // namespace sympatry
