#include "engine/neighbours/sharing.h"

#include "engine/errors.h"

namespace sympatry {

NeighbourSharing sharingOf(const NeighbourGraph& graph, const std::stop_token& stop) {
    const Spots& spots = graph.spots();
    NeighbourSharing sharing;
    // What one point of each spot receives.
    std::vector<double> received(spots.size());
    NeighbourGraph::Reader reader(graph);
    for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
        throwIfStopped(stop);
        for (const Link& link : reader.links(spot)) {
            const double givers = spots.count(spot) - (link.spot == spot ? 1 : 0);
            const double weight = link.weight * givers * spots.count(link.spot);
            received[link.spot] += link.weight * givers;
            sharing.shared -= weight * link.weight;
            sharing.mutual += weight * graph.weight(link.spot, spot);
        }
    }
    for (std::uint32_t spot = 0; spot < spots.size(); ++spot)
        sharing.shared += spots.count(spot) * received[spot] * received[spot];
    return sharing;
}

} // namespace sympatry
