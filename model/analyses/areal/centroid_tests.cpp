#include "model/analyses/areal/centroid_tests.h"

#include "model/format.h"

namespace sympatry {

const SwitchOption centroidTests({.group = "areas",
                                  .key = "csr_tests",
                                  .flag = "csr-tests",
                                  .help = "add K and Clark–Evans on centroids, which are invalid for areas",
                                  .label = "Add &K and Clark–Evans on centroids"});

QString centroidTestsWarning() {
    return "Ripley’s K and Clark–Evans on centroids are invalid for areas: centroids can never lie at "
           "random, so these tests reject far too often. They are shown only as a caution.";
}

std::vector<std::pair<QString, SingleTest>> centroidTestsOf(const ArealSummary& summary) {
    if (!summary.againstCsr)
        return {};
    return {{"Ripley’s K (invalid)", {.monteCarloP = summary.againstCsr->ripleyK.envelope.p}},
            {"Clark–Evans (invalid)", summary.againstCsr->clarkEvans}};
}

QJsonObject centroidTestsJson(const ArealSummary& summary) {
    return {{"ripley_k", QJsonObject{{"p", toJson(summary.againstCsr->ripleyK.envelope.p)}}},
            {"clark_evans", testJson("ratio", summary.againstCsr->clarkEvans)}};
}

QJsonObject testJson(const QString& statistic, const SingleTest& test) {
    return {{statistic, toJson(test.statistic)},
            {"z", toJson(test.z)},
            {"p", toJson(test.normalP)},
            {"p_mc", toJson(test.monteCarloP)}};
}

} // namespace sympatry
