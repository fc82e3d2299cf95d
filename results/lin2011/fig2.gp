# Run this with gnuplot, in its own folder.
set encoding utf8
data = "./fig2.recorded.dat"
do for [picture = 1:1] {
if (picture == 1) { set terminal svg size 605,435 noenhanced background 'white' font 'Helvetica,11'; dot = 0.8; set output "./fig2.svg" }
reset
set multiplot
unset key
set border 3 lw 0.8
set tics out nomirror scale 0.5,0
set format '%g'
set xtics offset 0,0.2; set ytics offset 0.4,0; set cbtics 10 offset -0.6,0
set errorbars 0.6; set pointintervalbox 0.1
set grid ytics lc rgb '#E8E8E8' dt solid lt 1 lw 0.6
set palette defined (0 'white', 1 '#202020')

unset label; unset arrow
set margins at screen 0.0988, at screen 0.9719, at screen 0.5752, at screen 0.8966
set label "(a) noisy" at screen 0.0988,0.9227 left
set label "time (s)" at screen 0.5353,0.5013 center
set label "ECG (mV)" at screen 0.0394,0.7359 center rotate by 90
unset logscale x; set xrange [3:5.9921875]
set xtics 0.5
unset logscale y; set yrange [-1.89812496:2.12613159]
set ytics 1
plot data index 0 using 1:2 with lines lc rgb '#A0A0A0' lw 1.5 dt solid

unset label; unset arrow
set margins at screen 0.0988, at screen 0.9719, at screen 0.0999, at screen 0.4214
set label "(b)" at screen 0.0988,0.4474 left
set label "time (s)" at screen 0.5353,0.0261 center
set label "ECG (mV)" at screen 0.0187,0.2606 center rotate by 90
unset logscale x; set xrange [3:5.9921875]
set xtics 0.5
unset logscale y; set yrange [-1.28541869:1.98931415]
set ytics 0.5
plot data index 1 using 1:2 with lines lc rgb '#000000' lw 1.5 dt solid, \
     data index 2 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 3 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt solid

# The legend
unset label; unset arrow; unset tics; unset border; unset grid; unset logscale
set arrow from screen 0.3081,0.9739 to screen 0.3519,0.9739 nohead lc rgb '#000000' lw 1.5 dt solid
set label "clean" at screen 0.3613,0.9739
set arrow from screen 0.4409,0.9739 to screen 0.4847,0.9739 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label "ekf" at screen 0.4941,0.9739
set arrow from screen 0.5531,0.9739 to screen 0.5969,0.9739 nohead lc rgb '#CC79A7' lw 1.5 dt solid
set label "mpf-2000" at screen 0.6063,0.9739
plot [0:1] [0:1] NaN
unset multiplot
unset output
}
