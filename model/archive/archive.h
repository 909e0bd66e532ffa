#pragma once

#include "model/choice.h"
#include "model/messages.h"

#include <QCborArray>
#include <QCborMap>
#include <QtEndian>

#include <cmath>
#include <cstring>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace sympatry {

/// Thrown for a project whose parts do not fit together.
[[noreturn]] void refuseDamaged();

/// Writes values to a CBOR map, or reads them from one, so that each structure lists its fields only once.
/// A field that is missing keeps its default, which is how later versions can add some.
class Archive {
public:
    /// Large values that several places share are stored once, in a list.
    struct Shared {
        QCborArray stored;
        std::vector<std::shared_ptr<const void>> objects;
        std::vector<const void*> types;
    };

    /// For writing.
    explicit Archive(Shared& shared) : m_shared(shared) {}
    /// For reading.
    Archive(Shared& shared, const QCborValue& value) : m_shared(shared), m_map(value.toMap()), m_reads(true) {
        require(value.isMap());
    }

    bool reads() const { return m_reads; }
    const QCborMap& map() const { return m_map; }
    static void require(bool holds) {
        if (!holds)
            refuseDamaged();
    }

    template <class T>
    void operator()(const char* key, T& value) {
        if (!m_reads)
            m_map[QLatin1String(key)] = encode(value);
        else if (const QCborValue stored = m_map.value(QLatin1String(key)); !stored.isUndefined())
            decode(stored, value);
    }

    /// An enumerator, by its id, so that their order may change.
    template <class Kind, class Choices>
    void operator()(const char* key, Kind& kind, const Choices& choices) {
        QString id = toQString(chosen(choices, kind).id);
        (*this)(key, id);
        const auto found =
            std::ranges::find_if(choices, [&](const auto& choice) { return toQString(choice.id) == id; });
        require(found != choices.end());
        kind = found->kind;
    }

    /// The same, where there may be none.
    template <class Kind, class Choices>
    void operator()(const char* key, std::optional<Kind>& kind, const Choices& choices) {
        if (m_reads && m_map.contains(QLatin1String(key)))
            kind.emplace(choices.front().kind);
        if (kind)
            (*this)(key, *kind, choices);
    }

    /// A shared object, by way of a plain form: toForm(object) and fromForm(form).
    template <class Form, class T, class To, class From>
    void shared(const char* key, std::shared_ptr<const T>& object, To toForm, From fromForm) {
        static const char type = 0;
        if (!m_reads) {
            if (object && std::ranges::count(m_shared.objects, object) == 0) {
                Form form = toForm(*object);
                m_shared.stored.append(encode(form));
                m_shared.objects.push_back(object);
            }
            const qint64 number = std::ranges::find(m_shared.objects, object) - m_shared.objects.begin();
            m_map[QLatin1String(key)] = object ? QCborValue(number) : QCborValue(nullptr);
            return;
        }
        const QCborValue number = m_map.value(QLatin1String(key));
        if (number.isUndefined() || number.isNull())
            return;
        std::size_t place = 0;
        decode(number, place);
        require(place < m_shared.objects.size());
        if (!m_shared.objects[place]) {
            Form form;
            decode(m_shared.stored.at(static_cast<qsizetype>(place)), form);
            m_shared.objects[place] = std::make_shared<const T>(fromForm(std::move(form)));
            m_shared.types[place] = &type;
        }
        require(m_shared.types[place] == &type);
        object = std::static_pointer_cast<const T>(m_shared.objects[place]);
    }

    template <class T>
    void shared(const char* key, std::shared_ptr<const T>& object) {
        shared<T>(key, object, std::identity(), std::identity());
    }

private:
    template <class T>
    static constexpr bool isOptional = requires(T value) { value.has_value(); };
    template <class T>
    static constexpr bool isList = requires(T value) { value.push_back({}); };
    /// Stored as their little-endian bytes, end to end.
    template <class T>
    static constexpr bool isPacked =
        std::is_same_v<T, std::vector<double>> || std::is_same_v<T, std::vector<std::uint32_t>>;

    template <class T>
    QCborValue encode(T& value);
    template <class T>
    void decode(const QCborValue& stored, T& value);

    Shared& m_shared;
    QCborMap m_map;
    bool m_reads = false;
};

template <class T>
QCborValue Archive::encode(T& value) {
    if constexpr (std::is_same_v<T, bool> || std::is_same_v<T, double> || std::is_same_v<T, QString> ||
                  std::is_same_v<T, QByteArray>) {
        return value;
    } else if constexpr (std::is_integral_v<T>) {
        return static_cast<qint64>(value);
    } else if constexpr (isOptional<T>) {
        return value ? encode(*value) : QCborValue(nullptr);
    } else if constexpr (std::is_same_v<T, std::vector<bool>>) {
        return QByteArray(std::string(value.begin(), value.end()).data(), std::ssize(value));
    } else if constexpr (isPacked<T>) {
        QByteArray bytes(static_cast<qsizetype>(value.size() * sizeof value[0]), Qt::Uninitialized);
        if (!value.empty())
            qToLittleEndian<typename T::value_type>(value.data(), std::ssize(value), bytes.data());
        return bytes;
    } else if constexpr (isList<T>) {
        QCborArray array;
        for (auto& item : value)
            array.append(encode(item));
        return array;
    } else {
        Archive inner(m_shared);
        fields(inner, value);
        return inner.map();
    }
}

template <class T>
void Archive::decode(const QCborValue& stored, T& value) {
    if constexpr (std::is_same_v<T, bool>) {
        require(stored.isBool());
        value = stored.toBool();
    } else if constexpr (std::is_same_v<T, double>) {
        value = stored.toDouble();
        require(stored.isDouble() && std::isfinite(value));
    } else if constexpr (std::is_same_v<T, QString>) {
        require(stored.isString());
        value = stored.toString();
    } else if constexpr (std::is_same_v<T, QByteArray>) {
        require(stored.isByteArray());
        value = stored.toByteArray();
    } else if constexpr (std::is_integral_v<T>) {
        require(stored.isInteger() && std::in_range<T>(stored.toInteger()));
        value = static_cast<T>(stored.toInteger());
    } else if constexpr (isOptional<T>) {
        value.reset();
        if (!stored.isNull())
            decode(stored, value.emplace());
    } else if constexpr (std::is_same_v<T, std::vector<bool>>) {
        QByteArray bytes;
        decode(stored, bytes);
        value.assign(bytes.begin(), bytes.end());
    } else if constexpr (isPacked<T>) {
        QByteArray bytes;
        decode(stored, bytes);
        value.resize(static_cast<std::size_t>(bytes.size()) / sizeof value[0]);
        if (!value.empty())
            qFromLittleEndian<typename T::value_type>(bytes.constData(), std::ssize(value), value.data());
        require(std::ranges::all_of(
            value, [](auto number) { return std::abs(static_cast<double>(number)) < 1e100; }));
    } else if constexpr (isList<T>) {
        require(stored.isArray());
        value.clear();
        for (const auto& item : stored.toArray())
            decode(item, value.emplace_back());
    } else {
        Archive inner(m_shared, stored);
        fields(inner, value);
    }
}

} // namespace sympatry
