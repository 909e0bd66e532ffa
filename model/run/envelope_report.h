#pragma once

#include "engine/inference/envelope.h"
#include "model/run/plot.h"

#include <QJsonObject>

namespace sympatry {

/// "2–5 m", or "2 m" for one distance. Long distances in metres are given in kilometres.
QString rangeText(std::span<const double> distances, std::size_t first, std::size_t last,
                  const QString& unit);

/// "r = 2–5 and 9 m", or nothing if the curve stays inside the global envelope on this side.
QString rangesOutside(const Envelope& envelope, Departure::Side side, std::span<const double> distances,
                      const QString& unit);

/// One distance to a row.
ResultTable envelopeTable(std::span<const double> distances, const Curve& observed, const Envelope& envelope);
/// Without rows: for the Monte Carlo tests that share a page.
ResultTable testsTable();

/// The caller adds the titles and the table.
Plot bandsPlot(const std::vector<double>& r, const Curve& observed, const Envelope& envelope, double alpha,
               const QString& unit);

/// Sets "observed", "mean", "lower", "upper" and "global".
void addEnvelope(QJsonObject& json, std::span<const double> distances, const Curve& observed,
                 const Envelope& envelope);

} // namespace sympatry
