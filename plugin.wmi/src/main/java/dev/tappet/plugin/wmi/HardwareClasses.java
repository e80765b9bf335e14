package dev.tappet.plugin.wmi;

import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.wmi.Catalog.Numbered;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import oshi.hardware.Baseboard;
import oshi.hardware.CentralProcessor;
import oshi.hardware.ComputerSystem;
import oshi.hardware.Firmware;
import oshi.hardware.PhysicalMemory;
import oshi.hardware.PowerSource;
import oshi.hardware.Printer;
import oshi.hardware.SoundCard;

/** The classes of the computer's parts. */
final class HardwareClasses {
    private static final int MEGA = 1_000_000;

    private record Load(String name, double share) {}

    private HardwareClasses() {}

    static void declare(Catalog catalog) {
        declareProcessors(catalog);
        declareBoard(catalog);
        catalog.many(
                        "Win32_PhysicalMemory",
                        "BankLabel",
                        () -> catalog.hardware().getMemory().getPhysicalMemory())
                .with("BankLabel DeviceLocator", PhysicalMemory::getBankLabel)
                .with("Capacity", PhysicalMemory::getCapacity)
                .with("Speed", module -> megahertz(module.getClockSpeed()))
                .with("Manufacturer", PhysicalMemory::getManufacturer)
                .with("PartNumber", PhysicalMemory::getPartNumber)
                .with("SerialNumber", PhysicalMemory::getSerialNumber);
        catalog.many(
                        "Win32_VideoController",
                        "DeviceID",
                        () -> Numbered.all(catalog.hardware().getGraphicsCards()))
                .with("DeviceID", card -> "VideoController" + (card.index() + 1))
                .with(
                        "Name Caption Description VideoProcessor",
                        card -> card.thing().getName())
                .with("AdapterCompatibility", card -> card.thing().getVendor())
                .with("AdapterRAM", card ->
                        (int) Math.min(Integer.MAX_VALUE, card.thing().getVRam()))
                .with("DriverVersion", card -> card.thing().getVersionInfo());
        catalog.many("Win32_SoundDevice", "Name", () -> catalog.hardware().getSoundCards())
                .with("Name Caption Description", SoundCard::getName)
                .with("ProductName", SoundCard::getCodec);
        catalog.many("Win32_Printer", "DeviceID", () -> catalog.hardware().getPrinters())
                .with("DeviceID Name Caption", Printer::getName)
                .with("Comment", Printer::getDescription)
                .with("DriverName", Printer::getDriverName)
                .with("PortName", Printer::getPortName)
                .with("Default", Printer::isDefault)
                .with("Local", Printer::isLocal)
                .with("Network", printer -> !printer.isLocal());
        catalog.many("Win32_Battery", "DeviceID", () -> catalog.hardware().getPowerSources())
                .with("DeviceID", PowerSource::getName)
                .with("Name Caption", PowerSource::getDeviceName)
                .with("BatteryStatus", battery -> battery.isDischarging() ? 1 : 2)
                .with("EstimatedChargeRemaining", battery ->
                        (int) Math.round(100 * battery.getRemainingCapacityPercent()))
                .with(
                        "EstimatedRunTime",
                        battery -> battery.getTimeRemainingEstimated() < 0
                                ? null
                                : (Object) (int) (battery.getTimeRemainingEstimated() / 60));
    }

    private static void declareProcessors(Catalog catalog) {
        Supplier<CentralProcessor> cpu = () -> catalog.hardware().getProcessor();
        Supplier<CentralProcessor.ProcessorIdentifier> kind = () -> cpu.get().getProcessorIdentifier();
        catalog.many(
                        "Win32_Processor",
                        "DeviceID",
                        () -> IntStream.range(0, cpu.get().getPhysicalPackageCount())
                                .boxed()
                                .toList())
                .with("DeviceID SocketDesignation", socket -> "CPU" + socket)
                .with("Name", socket -> kind.get().getName())
                .with("Manufacturer", socket -> kind.get().getVendor())
                .with("Caption Description", socket -> kind.get().getIdentifier())
                .with("ProcessorId", socket -> kind.get().getProcessorID())
                .with("Stepping", socket -> kind.get().getStepping())
                .with("AddressWidth DataWidth", socket -> catalog.system().getBitness())
                .with(
                        "Architecture",
                        socket -> Map.of("x86", 0, "amd64", 9, "aarch64", 12).get(System.getProperty("os.arch")))
                .with(
                        "NumberOfCores",
                        socket -> cpu.get().getPhysicalProcessorCount()
                                / cpu.get().getPhysicalPackageCount())
                .with(
                        "NumberOfLogicalProcessors ThreadCount",
                        socket ->
                                cpu.get().getLogicalProcessorCount() / cpu.get().getPhysicalPackageCount())
                .with("CurrentClockSpeed", socket -> megahertz(cpu.get().getCurrentFreq()[0]))
                .with(
                        "MaxClockSpeed",
                        socket -> megahertz(
                                Math.max(cpu.get().getMaxFreq(), cpu.get().getCurrentFreq()[0])))
                .with("L2CacheSize", socket -> cacheSize(cpu.get(), 2))
                .with("L3CacheSize", socket -> cacheSize(cpu.get(), 3))
                .withRun("LoadPercentage", (context, socket) ->
                        (int) Math.round(100 * loads(context, cpu.get()).get(0).share()))
                .withRun("SystemName", (context, socket) -> Catalog.computerName(context));
        catalog.asked("Win32_PerfFormattedData_PerfOS_Processor", "Name", (context, query) -> loads(context, cpu.get()))
                .with("Name", Load::name)
                .with("PercentProcessorTime", load -> Math.round(100 * load.share()))
                .with("PercentIdleTime", load -> 100 - Math.round(100 * load.share()));
    }

    private static void declareBoard(Catalog catalog) {
        Supplier<ComputerSystem> computer = () -> catalog.hardware().getComputerSystem();
        catalog.one("Win32_BIOS", () -> computer.get().getFirmware())
                .with("Manufacturer", Firmware::getManufacturer)
                .with("Name Caption Description Version SMBIOSBIOSVersion", Firmware::getVersion)
                .with("SerialNumber", firmware -> computer.get().getSerialNumber())
                .with(
                        "ReleaseDate",
                        firmware -> firmware.getReleaseDate().matches("\\d{4}-\\d\\d-\\d\\d")
                                ? firmware.getReleaseDate().replace("-", "") + "000000.000000+000"
                                : null);
        catalog.one("Win32_BaseBoard", () -> computer.get().getBaseboard())
                .with("Manufacturer", Baseboard::getManufacturer)
                .with("Product", Baseboard::getModel)
                .with("Version", Baseboard::getVersion)
                .with("SerialNumber", Baseboard::getSerialNumber);
        catalog.one("Win32_ComputerSystemProduct", computer)
                .with("Vendor", ComputerSystem::getManufacturer)
                .with("Name", ComputerSystem::getModel)
                .with("IdentifyingNumber", ComputerSystem::getSerialNumber)
                .with("UUID", ComputerSystem::getHardwareUUID);
        catalog.one("Win32_SystemEnclosure", computer)
                .with("Manufacturer", ComputerSystem::getManufacturer)
                .with("SerialNumber", ComputerSystem::getSerialNumber);
    }

    /** The total, and then each logical processor's. */
    private static List<Load> loads(ScriptContext context, CentralProcessor cpu) {
        long[][] before = cpu.getProcessorCpuLoadTicks();
        context.sleep(Catalog.SAMPLE_MILLISECONDS);
        double[] shares = cpu.getProcessorCpuLoadBetweenTicks(before);
        List<Load> loads = new ArrayList<>(
                List.of(new Load("_Total", DoubleStream.of(shares).average().orElse(0))));
        IntStream.range(0, shares.length).forEach(i -> loads.add(new Load(String.valueOf(i), shares[i])));
        return loads;
    }

    private static @Nullable Integer megahertz(long hertz) {
        return hertz <= 0 ? null : (int) (hertz / MEGA);
    }

    private static int cacheSize(CentralProcessor cpu, int level) {
        return cpu.getProcessorCaches().stream()
                .filter(cache -> cache.getLevel() == level)
                .mapToInt(cache -> cache.getCacheSize() / 1024)
                .max()
                .orElse(0);
    }
}
