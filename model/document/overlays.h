#pragma once

#include "engine/geometry/raster.h"
#include "model/background.h"
#include "model/document/analyses.h"

namespace sympatry {

/// What the results in view add to the map. Any part may be null.
struct Overlay {
    struct Intensity {
        Raster raster;
        /// Whose it is.
        QString name;
    };

    /// The neighbour pairs of the selected cell.
    std::shared_ptr<const std::vector<Segment>> pairs;
    std::shared_ptr<const Intensity> intensity;
    std::optional<QuadratGrid> quadrats;
    std::shared_ptr<const LocalResult> local;
    std::shared_ptr<const ArealStudy> areal;

    /// Whether the page is about all the classes, not the selected pair.
    bool showsAllClasses = false;

    bool operator==(const Overlay&) const = default;
};

/// Keeps the overlay in step with the analyses, working out its slow parts off the GUI thread.
class Overlays : public QObject {
    Q_OBJECT

public:
    Overlays(const Document& document, const Analyses& analyses, QObject* parent = nullptr);

    const Overlay& current() const { return m_overlay; }

signals:
    void changed();

private:
    /// What a part was made from.
    struct Origin {
        std::shared_ptr<const void> source;
        Settings settings;

        bool operator==(const Origin&) const = default;
    };

    void update();
    void updatePairs();
    void updateIntensity(const std::shared_ptr<const FitResult>& fit);

    const Document& m_document;
    const Analyses& m_analyses;
    Overlay m_overlay;
    BackgroundTask m_pairSearch;
    Origin m_pairOrigin;
    BackgroundTask m_smoothing;
    Origin m_intensityOrigin;
};

/// What one finished result adds to a map.
Overlay overlayOf(const std::shared_ptr<const Result>& result);

} // namespace sympatry
