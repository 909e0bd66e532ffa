#pragma once

#include "model/settings/field.h"
#include "model/settings/flags.h"

namespace sympatry {

class Archive;

/// One thing that the user can choose. It is declared once, and that gives its flag, help, range, form field
/// and key in a project.
class Setting {
public:
    struct Names {
        /// In a project: the map that it is in, if any, and its key. Once released, they keep their meaning.
        const char* group = "";
        const char* key = "";
        /// Without dashes, and what stands for its value in the help.
        const char* flag = "";
        const char* value = "";
        const char* help = "";
        const char* label = "";
        const char* tip = "";
        /// Its field stands outside the pages, since most analyses use it.
        bool isShared = false;
        /// It goes back to its default when the coordinates are read in another way.
        bool dependsOnPlaces = false;
    };

    explicit Setting(const Names& names) : m_names(names) {}
    virtual ~Setting() = default;
    Setting(const Setting&) = delete;
    Setting& operator=(const Setting&) = delete;

    const Names& names() const { return m_names; }
    virtual std::vector<Flag> flags() const { return {{m_names.flag, m_names.value, m_names.help}}; }
    /// Leaves the settings alone if its flags are not given. Throws InputError for a bad value.
    virtual void read(const Flags& flags, const DataSet& data, Settings& settings) const = 0;
    /// Writes or reads, within its group.
    virtual void store(Archive& archive, Settings& settings) const = 0;
    virtual void copy(const Settings& from, Settings& to) const = 0;
    /// None if a page has to build its own.
    virtual std::vector<Field> fields() const { return {}; }
    /// Whether a project's value suits the project's data.
    virtual bool fits(const DataSet& /*data*/, const Settings& /*settings*/) const { return true; }

private:
    Names m_names;
};

/// A setting with one value, which is read as settings[option].
template <class T>
class Option : public Setting {
public:
    /// With `member`, the value is kept there.
    explicit Option(const Names& names, T usual = {}, T Settings::* member = nullptr)
        : Setting(names), m_usual(std::move(usual)), m_member(member) {}

    const T& usual() const { return m_usual; }
    const T& valueIn(const Settings& settings) const {
        if (m_member)
            return settings.*m_member;
        const void* stored = settings.options.find(*this);
        return stored ? *static_cast<const T*>(stored) : m_usual;
    }
    void putIn(Settings& settings, T value) const {
        if (m_member)
            settings.*m_member = std::move(value);
        else if (value == m_usual)
            settings.options.reset(*this);
        else
            settings.options.put(*this, std::move(value));
    }

    void store(Archive& archive, Settings& settings) const final {
        T value = valueIn(settings);
        storeValue(archive, value);
        putIn(settings, std::move(value));
    }
    void copy(const Settings& from, Settings& to) const final { putIn(to, valueIn(from)); }

protected:
    virtual void storeValue(Archive& archive, T& value) const = 0;

private:
    T m_usual;
    T Settings::* m_member;
};

} // namespace sympatry
