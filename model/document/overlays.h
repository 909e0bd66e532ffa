#pragma once

#include "model/background.h"
#include "model/document/analyses.h"

namespace sympatry {

/// Keeps the map's layers in step with the results in view, working them out off the GUI thread.
class Overlays : public QObject {
    Q_OBJECT

public:
    Overlays(const Document& document, const Analyses& analyses, QObject* parent = nullptr);

    MapLayers current() const;
    void setShowsSizes(bool shows);

signals:
    void changed();

private:
    /// What some layers were made from.
    struct Origin {
        std::shared_ptr<const void> source;
        Settings settings;

        bool operator==(const Origin&) const = default;
    };
    struct Part {
        Origin origin;
        MapLayers layers;
        BackgroundTask task;
    };

    void followResults();
    void followNull();
    void followSizes();
    /// Does nothing if the origin is as before.
    void remake(Part& part, const Origin& origin, const std::function<MapLayers()>& make);

    const Document& m_document;
    const Analyses& m_analyses;
    Part m_ofResults;
    Part m_ofNull;
    Part m_ofSizes;
    bool m_showsSizes = false;
};

} // namespace sympatry
