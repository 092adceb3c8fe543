#!/bin/sh
# Writes the netlist for the point in the file $1, and has ngspice print the outputs.
read -r upper lower collector emitter input <"$1"
cd "$COBRAPP_SCRATCH" || exit 1
cat >amplifier.cir <<END
common-emitter amplifier
Vcc vcc 0 12
Vin source 0 dc 0 ac 1
Rs source in 600
Ci in b $input
Ru vcc b $upper
Rl b 0 $lower
Rc vcc c $collector
Re e 0 $emitter
Q1 c b e small
Co c out 10u
Rload out 0 100k
Cload out 0 50p
.model small npn is=1e-14 bf=200 vaf=100 cje=8p cjc=4p tf=0.4n
.control
set numdgt=12
op
let power = -12000 * i(vcc)
let bias = v(c)
ac lin 1 10k 10k
let gain = db(out)
ac lin 1 50 50
let low = ac1.gain - db(out)
ac lin 1 500k 500k
let high = ac1.gain - db(out)
print op1.power ac1.gain ac2.low high op1.bias
quit
.endc
.end
END
ngspice -b amplifier.cir >ngspice.log || exit 1
sed -n 's/^[a-z0-9.]* = //p' ngspice.log
