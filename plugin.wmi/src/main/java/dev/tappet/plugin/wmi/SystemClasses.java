package dev.tappet.plugin.wmi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.host.HostService.Folder;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Supplier;
import oshi.hardware.GlobalMemory;
import oshi.software.os.ApplicationInfo;
import oshi.software.os.OSService;
import oshi.software.os.OperatingSystem;

/** The classes of the operating system, its clock and its software. */
final class SystemClasses {
    private static final int KB = 1024;

    private SystemClasses() {}

    static void declare(Catalog catalog) {
        declareSystem(catalog);
        clock(catalog.one("Win32_LocalTime", () -> ZonedDateTime.now(ZoneId.systemDefault())));
        clock(catalog.one("Win32_UTCTime", () -> ZonedDateTime.now(ZoneOffset.UTC)));
        catalog.one("Win32_TimeZone", TimeZone::getDefault)
                .with("Bias", zone -> zone.getRawOffset() / 60_000)
                .with("DaylightBias", zone -> -zone.getDSTSavings() / 60_000)
                .with("Caption Description", TimeZone::getID)
                .with("StandardName", zone -> zone.getDisplayName(false, TimeZone.LONG))
                .with("DaylightName", zone -> zone.getDisplayName(true, TimeZone.LONG));
        catalog.asked(
                        "Win32_Environment",
                        "Name",
                        (context, query) -> List.copyOf(context.environment().entrySet()))
                .with("Name", Map.Entry::getKey)
                .with("VariableValue", Map.Entry::getValue)
                .with("UserName", variable -> System.getProperty("user.name"));
        catalog.many("Win32_Service", "Name", () -> catalog.system().getServices())
                .with("Name DisplayName Caption", OSService::getName)
                .with("ProcessId", OSService::getProcessID)
                .with("Started", service -> service.getState() == OSService.State.RUNNING)
                .with("State", service -> service.getState() == OSService.State.RUNNING ? "Running" : "Stopped");
        catalog.many("Win32_Product", "Name", () -> catalog.system().getInstalledApplications())
                .with("Name Caption Description", ApplicationInfo::getName)
                .with("Version", ApplicationInfo::getVersion)
                .with("Vendor", ApplicationInfo::getVendor);
    }

    private static void declareSystem(Catalog catalog) {
        Supplier<GlobalMemory> memory = () -> catalog.hardware().getMemory();
        catalog.one("Win32_OperatingSystem", catalog::system)
                .with(
                        "Caption Name",
                        system -> system.getFamily() + " "
                                + system.getVersionInfo().getVersion())
                .with("Manufacturer", OperatingSystem::getManufacturer)
                .with("Version", system -> system.getVersionInfo().getVersion())
                .with("BuildNumber", system -> system.getVersionInfo().getBuildNumber())
                .with("OSArchitecture", system -> system.getBitness() + "-bit")
                .with("CSDVersion", system -> null)
                .with("ServicePackMajorVersion ServicePackMinorVersion", system -> 0)
                .with("Primary", system -> true)
                .withRun("CSName", (context, system) -> Catalog.computerName(context))
                .withRun("WindowsDirectory", (context, system) -> folder(context, Folder.SYSTEM))
                .withRun("SystemDirectory", (context, system) -> folder(context, Folder.SYSTEM_PROGRAMS))
                .with("LastBootUpTime", system -> Instant.ofEpochSecond(system.getSystemBootTime()))
                .with("LocalDateTime", system -> Instant.now())
                .with("CurrentTimeZone", system -> offsetMinutes())
                .with("NumberOfProcesses", OperatingSystem::getProcessCount)
                .with("NumberOfUsers", system -> system.getSessions().size())
                .with("MUILanguages", system -> List.of(Locale.getDefault().toLanguageTag()))
                .with("TotalVisibleMemorySize", system -> memory.get().getTotal() / KB)
                .with("FreePhysicalMemory", system -> memory.get().getAvailable() / KB)
                .with(
                        "SizeStoredInPagingFiles",
                        system -> memory.get().getVirtualMemory().getSwapTotal() / KB)
                .with("FreeSpaceInPagingFiles", system -> freeSwap(memory.get()) / KB)
                .with("FreeVirtualMemory", system -> (memory.get().getAvailable() + freeSwap(memory.get())) / KB)
                .with(
                        "TotalVirtualMemorySize",
                        system -> (memory.get().getTotal()
                                        + memory.get().getVirtualMemory().getSwapTotal())
                                / KB);
        catalog.one("Win32_ComputerSystem", catalog::hardware)
                .withRun("Name Caption DNSHostName", (context, hardware) -> Catalog.computerName(context))
                .withRun(
                        "UserName",
                        (context, hardware) -> Catalog.computerName(context) + "\\" + System.getProperty("user.name"))
                .with("Domain Workgroup", hardware -> "WORKGROUP")
                .with("PartOfDomain", hardware -> false)
                .with("Manufacturer", hardware -> hardware.getComputerSystem().getManufacturer())
                .with("Model", hardware -> hardware.getComputerSystem().getModel())
                .with(
                        "SystemType",
                        hardware -> System.getProperty("os.arch")
                                        .replace("amd64", "x64")
                                        .replace("aarch64", "ARM64") + "-based PC")
                .with("NumberOfProcessors", hardware -> hardware.getProcessor().getPhysicalPackageCount())
                .with(
                        "NumberOfLogicalProcessors",
                        hardware -> hardware.getProcessor().getLogicalProcessorCount())
                .with("TotalPhysicalMemory", hardware -> hardware.getMemory().getTotal())
                .with("CurrentTimeZone", hardware -> offsetMinutes());
        catalog.one("Win32_PerfFormattedData_PerfOS_Memory", memory)
                .with("AvailableBytes", GlobalMemory::getAvailable)
                .with("AvailableKBytes", each -> each.getAvailable() / KB)
                .with("AvailableMBytes", each -> each.getAvailable() / KB / KB);
        catalog.one("Win32_PerfFormattedData_PerfOS_System", catalog::system)
                .with("SystemUpTime", OperatingSystem::getSystemUptime)
                .with("Processes", OperatingSystem::getProcessCount)
                .with("Threads", OperatingSystem::getThreadCount);
    }

    private static void clock(WmiClass<ZonedDateTime> type) {
        type.with("Year", ZonedDateTime::getYear)
                .with("Quarter", time -> time.get(IsoFields.QUARTER_OF_YEAR))
                .with("Month", ZonedDateTime::getMonthValue)
                .with("WeekInMonth", time -> time.get(WeekFields.SUNDAY_START.weekOfMonth()))
                .with("Day", ZonedDateTime::getDayOfMonth)
                .with("DayOfWeek", time -> time.getDayOfWeek().getValue() % 7)
                .with("Hour", ZonedDateTime::getHour)
                .with("Minute", ZonedDateTime::getMinute)
                .with("Second", ZonedDateTime::getSecond);
    }

    private static long freeSwap(GlobalMemory memory) {
        return memory.getVirtualMemory().getSwapTotal()
                - memory.getVirtualMemory().getSwapUsed();
    }

    private static int offsetMinutes() {
        return TimeZone.getDefault().getOffset(System.currentTimeMillis()) / 60_000;
    }

    private static String folder(ScriptContext context, Folder folder) {
        return context.service(HostService.class).folder(context, folder);
    }
}
