; Catch: a small game that shows how to use a Velour sound bank. Move with O and P to catch the falling coins.
; Each slice of sound lasts about one frame, so the game calls for one in place of its HALT and keeps moving.

attributes      equ 22528       ; the colours of the screen's 24 rows of 32 cells
open_channel    equ 5633        ; ROM routines
print_string    equ 8252
black           equ 0
yellow          equ 6 * 8
cyan            equ 5 * 8
last_row        equ 23
more_slices     equ 2           ; the bank's result while a piece goes on

        org 32768
start:  ld a,2
        call open_channel

; The title tune loops until a key stops it. Between its slices, a stripe changes colour.
title:  call clear
        ld de,title_text
        ld bc,title_end-title_text
        call print_string
        ld a,velour_piece_title
        call velour_play
title_frame:
        ld a,c
        cp more_slices
        jr nz,new_game
        call stripe
        call velour_next
        jr title_frame

new_game:
        call clear
        ld a,3
        ld (lives),a
new_coin:
        ld a,(coin)             ; any column will do, as long as it changes
        add a,11
        and 31
        ld l,a
        ld h,0
        ld (coin),hl

; One frame: the next slice of the last effect, or else a wait for the interrupt.
frame:  call velour_next
        ld a,c
        cp more_slices
        jr z,move
        halt
move:   call move_bat
        ld hl,frames
        inc (hl)
        ld a,(hl)
        and 3
        jr nz,frame

        ld hl,(coin)            ; every fourth frame the coin falls a row
        ld a,black
        call paint
        inc h
        ld (coin),hl
        ld a,h
        cp last_row
        jr z,landed
        ld a,yellow
        call paint
        jr frame

landed: ld a,(bat)
        sub l
        neg                     ; how far along the bat the coin is
        cp 4
        jr nc,missed
        ld a,velour_piece_coin
        call velour_play        ; starts the effect, and plays its first slice
        jr new_coin

missed: ld hl,lives
        dec (hl)
        jr z,game_over
        ld a,velour_piece_hurt
        call velour_play
        jr new_coin

game_over:                      ; this one plays to its end before the game goes on
        ld a,velour_piece_game_over
        call velour_play
finish: call velour_next
        ld a,c
        cp more_slices
        jr z,finish
        jp title

; Moves the bat, which is four cells wide, by the keys O and P.
move_bat:
        ld a,black
        call paint_bat
        ld a,223                ; the half-row of P, O, I, U and Y
        in a,(254)
        ld b,a
        ld a,(bat)
        rr b
        jr c,not_right
        inc a
not_right:
        rr b
        jr c,not_left
        dec a
not_left:
        cp 29
        jr nc,at_the_edge
        ld (bat),a
at_the_edge:
        ld a,cyan
paint_bat:
        ld hl,(bat)
        ld b,4
bat_cell:
        call paint
        inc l
        djnz bat_cell
        ret

; Gives the cell at row H and column L the colours in A. It keeps A, BC and HL.
paint:  push hl
        ld e,l
        ld l,h
        ld h,0
        ld d,attributes/256
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,de
        ld (hl),a
        pop hl
        ret

stripe: ld hl,frames
        inc (hl)
        ld a,(hl)
        and 31
        ld l,a
        ld h,13
        ld a,(frames)
        rrca
        rrca
        and 7 * 8
        jr paint

; Black ink on black paper hides all that was printed.
clear:  ld hl,attributes
        ld de,attributes+1
        ld bc,767
        ld (hl),black
        ldir
        ret

title_text:
        db 17,0, 16,6, 22,8,13, "CATCH"         ; PAPER 0, INK 6, AT 8,13
        db 16,7, 22,10,3, "O and P move. Press a key."
title_end:

coin:   db 0, 0                 ; column, row
bat:    db 14, last_row
lives:  db 0
frames: db 0

        include "sound.asm"     ; starts with its own org

        end start
