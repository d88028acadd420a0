#!/usr/bin/env bash
# Runs tests on an emulated processor with AVX-512, for maintainers whose own has none.
# Usage, as root on x86-64 Debian: tests/avx512.sh [ARGUMENTS OF THE TEST HARNESS]
# It runs the vector tests and the unit tests of mrng-root, some hundred times more slowly.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$PWD/target/avx512
mkdir -p "$work"

packages=(bochs bochs-term bochsbios vgabios busybox-static syslinux mtools cpio)
dpkg -s "${packages[@]}" >/dev/null 2>&1 ||
  { apt-get update && apt-get install -y --no-install-recommends "${packages[@]}"; }
if [ ! -f "$work/vmlinuz" ]; then
  # Unpacked, not installed, so that this machine's own boot files stay as they are.
  kernel=$(apt-cache depends linux-image-cloud-amd64 | awk '/Depends: linux-image/ { print $2 }')
  (cd "$work" && apt-get download "$kernel")
  dpkg-deb --fsys-tarfile "$work/$kernel"_*.deb | tar -xO --wildcards './boot/vmlinuz-*' >"$work/vmlinuz"
fi

built() { cargo test --no-run --message-format=json "$@" | grep -oP '"executable":"\K[^"]+'; }
vectors=$(built -p mrng-tests --test vectors)
units=$(built -p mrng-root --lib)

root=$work/root
rm -rf "$root" "$work"/{disk.img*,serial.log}
mkdir -p "$root"/{bin,dev,proc}
cp /bin/busybox "$root/bin"
strip -o "$root/bin/vectors" "$vectors"
strip -o "$root/bin/units" "$units"
ldd "$vectors" "$units" | grep -oP '/\S+(?= \(0x)' | sort -u | xargs cp --parents -L -t "$root"
echo "$*" >"$root/arguments"
cat >"$root/init" <<'INIT'
#!/bin/busybox sh
/bin/busybox --install -s /bin
mount -t proc proc /proc
mount -t devtmpfs dev /dev
status=passed
for flag in avx512f avx2 fma; do grep -qw $flag /proc/cpuinfo || { echo "no $flag"; status=failed; }; done
for test in vectors units; do /bin/$test --nocapture --color never $(cat /arguments) || status=failed; done
echo "AVX-512 run $status"
poweroff -f
INIT
chmod +x "$root/init"

cd "$work"
(cd root && find . | cpio --quiet -o -H newc) >initrd
# Bochs 2.7 misreports the size of compacted register state, on which Linux turns off all of AVX.
cat >syslinux.cfg <<'BOOT'
serial 0 115200
default vmlinuz initrd=initrd console=ttyS0,115200 quiet mitigations=off clearcpuid=xsaves,xsavec
BOOT
mformat -C -i disk.img -t 200 -h 16 -s 63 ::
mcopy -i disk.img vmlinuz initrd syslinux.cfg ::
syslinux --install disk.img
cat >bochsrc <<'BOCHS'
cpu: model=corei7_skylake_x, ips=200000000
megs: 1024
ata0-master: type=disk, path=disk.img, cylinders=200, heads=16, spt=63
boot: disk
com1: enabled=1, mode=file, dev=serial.log
display_library: term
sound: driver=dummy
speaker: enabled=0
log: bochs.log
panic: action=fatal
BOCHS
echo "The tests write to $work/serial.log"
# Debian's Bochs starts in its debugger, and exits with an error when the guest powers off.
echo continue >commands
TERM=vt100 bochs -q -f bochsrc -rc commands </dev/null >bochs.out 2>&1 || true
cat serial.log
grep -q 'AVX-512 run passed' serial.log
